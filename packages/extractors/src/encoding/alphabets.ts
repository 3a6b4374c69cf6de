/**
 * The letters that each language uses, the commonest first. They were counted in the
 * translations of Debian's programs, and in lists of names and words.
 */

/** The small letters that start a word, those inside one, and those that end one or stand alone. */
export type Alphabet = readonly [first: string, inner: string, last: string];

type Alphabets = Readonly<Record<string, Alphabet>>;

export const WESTERN: Alphabets = {
  German: [
    'dsaekbfwnvmiguzplhrtocjüäqöy',
    'einrtalshucogdmbfükpzwäövyxßjq',
    'netrsgdlhmaikfuoybzpxvcßw',
  ],
  French: [
    'dlpacserimftnuvoébgqjhêzwyx',
    'eiranotulscémpdhgvbfqyèxjêôîzkçïëwâ',
    'erstnaludéàicxmzofpyhgbvk',
  ],
  Spanish: [
    'decsplamnrtifuvobghqjázíywóú',
    'aeirontcldusmpóbgváfízhjxqñúéykw',
    'aoenslrzdytáóicpgmhéxbuvfkíú',
  ],
  Portuguese: [
    'dcpsaenmfitlrouvbgqjhíáwúzykx',
    'aeirotnscdlmupãvghçbfíázxqúéóõjêykâwô',
    'oaersmluénátizxgdcypbhókvfãàê',
  ],
  Italian: ['dcspinamlureftvgboqhzwk', 'iaetornlscumpgdzbvhfqkyxw', 'oeainlèràtòdsùyugéchkpmbxfv'],
  Dutch: [
    'dvmaeobgsintlhwjkprzfcuéyxq',
    'eaiornltsdugmkcphvbjyfzwëïéxó',
    'netsradlgfkpmyoihujëxbvcwzé',
  ],
  Swedish: [
    'sfaimelpktdobvhgnräjucöåwy',
    'enartilsodkmguäövpbcfåyhjxqw',
    'nratedsglmikvåhpxyofcujbä',
  ],
  Finnish: ['ktvseolpmajhnryiäudfgbcwx', 'iteasolnäkurmyhvdjpöbgcfwx', 'naiäeotsuyöcrlxdkfpgmbvhw'],
  Danish: [
    'sfaetmidkbvhpoulngrcjæåøwéy',
    'erniltasdokgumvæøfpbyjhcåéxwz',
    'ertnglsdmkiåfavpoybujhxcøz',
  ],
  Norwegian: [
    'sfematikpvlbohndugrjøcåwæé',
    'erinlatskodgmupvøyjfhbåæcxw',
    'erntglsdåamikvpuyocfhxjbøæ',
  ],
};

export const LESS_WRITTEN_WESTERN: Alphabets = {
  Catalan: [
    'edpcalnsfmuhtirvoébqgúíjàzxwkè',
    'eiartoncslumdpgbxfvàqíèézçòjúhyïkóüw',
    'aseltrnoóidumxàbcpégíòyçfhkèúvqwz',
  ],
  Icelandic: [
    'selmvthafbgnþrpóokuiúdáyíöjcw',
    'inarelktsugðdímfyvjæáopóöýbúhéxþcw',
    'arðitnálusmgídfkúópexéochæbv',
  ],
  Irish: [
    'acnsltdfgribmephoúuíéáwójvk',
    'aihornetcmlásdugíébpóúfvkwyxz',
    'narhesdílátúogiócmépxbfukvyw',
  ],
  Albanian: [
    'pntsmkdgfrvbaelhizëqwjocçu',
    'ieratëusohnjlmdkgpbfvyzcqxçw',
    'ëeitransmoklhujdypgxqcwfbzv',
  ],
};

export const CENTRAL: Alphabets = {
  Polish: [
    'psnwkzmdbojturlcgaifśełżhź',
    'iaoenrzsckwtyldumłpgjóbżśąęhfńźvx',
    'aeiyowkućztnmhjdęąsrcńlbłżgpźfxśv',
  ],
  Czech: [
    'pnsvkzmjbdoahtrclučfšieřgžúw',
    'oeanrltviksudáícmbpzhřyčjěžšýgéfxůňówť',
    'aeáíoutkynéývmirldshůcězščpžřjgbfxňťw',
  ],
  Slovak: [
    'psnvmzkabdojtrhlcičfušgežľúďw',
    'oaenirtvlksduábmcpízhčyjšžúľgýéfxóňťäôĺďw',
    'aeáouťýkvyérinmltísdhcújšzčpxžbgfľňď',
  ],
  Hungarian: [
    'kmasfehntbvlpcéigrdáojzuöúüíóőw',
    'elatsáronziégkmydvbjíöuhpcóőfüúűxw',
    'atsknlzeiymrógődpvbcűújuéxhofáü',
  ],
  Croatian: [
    'psnkdmiozbvartjuglšfčhcežćwđ',
    'aioenrtjlkvsudmpčczšbgžćhđfyxw',
    'aeioćunkrstmcjdgzlhvčpšbxyf',
  ],
  Slovene: [
    'pnsdmivkozbajtruglščecfhžw',
    'aeoinrtlkjsvdmpčzgubšcžhfyxw',
    'aeionrtkvcjmdzshčulgbžpfxšy',
  ],
  Romanian: [
    'dscapnmfieltbvrîoguşhzjwkţx',
    'ieartnoulcsmpdgăţbvzfhşâxjkwyî',
    'eaăiuntlrsdocmpxgvbjfykhz',
  ],
};

export const BALTIC: Alphabets = {
  Estonian: [
    'vkstpaloemnjfrüibhõugädcwš',
    'iaetsulnrmodäkgõvjhübpföcywx',
    'eaidstnlukbvrmgpocxföhyw',
  ],
  Latvian: [
    'paikvslnrdtmbjgufzecošāhķīžēčģļū',
    'aietrnolskuāmdīēzjvgpbcšņūļfķžģhčyxw',
    'saeuitrāomnšzvkjēdīpcxylgbfh',
  ],
  Lithuanian: [
    'pnsaktirvdlbįmfšgejužyohcwč',
    'iaternouklmsdypgvšjėbžcčūfząhęxįwų',
    'sioaųeąrįėtupękšndmlgyžhxfcvzj',
  ],
};

export const CYRILLIC: Alphabets = {
  Russian: [
    'пснковидамртбузфглечэяшхцжю',
    'оеаинртлсвкмдуыпбзгьчжяйшцхюфщёъ',
    'аеяйвьиоктнмычрслхуюдзгпбцш',
  ],
  Ukrainian: [
    'пвндсзкмаробтлфіягчцущшєюхеж',
    'аониретвілскмдупьзбгчцйжяшюхфєїщ',
    'аяиойуеівчкьмрнєхдтзїлюспбгж',
  ],
  Belarusian: [
    'пназвдксмрбфтўцгуяшілэчехёо',
    'анрлыктецовсдімуэзчяпьгбўйшжюфхё',
    'аяеіыьуўкрмтйохюзлдснбпшгж',
  ],
  Bulgarian: [
    'нпсиздоквмфртбагуечлцшхщ',
    'аенотирвлдксзъмпябучжйгцшщхфю',
    'аеиотнясвлдрмзкйущгпхч',
  ],
  Macedonian: [
    'нпсдкмзвбигорталјеучфшцхѓќџжљ',
    'аоеитркнвслудмјпчбгзцшжњфхџѓќљ',
    'аиеотвнмрдјлскупшчгцз',
  ],
  Serbian: [
    'пнсдоизкумвбјратглшчефцхћ',
    'аеоиртнквсдлујмзпњшбчгљцжћђфх',
    'аеиуомнткјгдзсрвхлчпбцфћш',
  ],
};

export const ARABIC: Alphabets = {
  Arabic: [
    'امبعأتلفسحصنإرجكيقغوخدشهطزذآضظ',
    'لايورمنتسدبفعحقكجصطخشهز\u0651ذأغضئثإ\u064eظؤ\u064f\u0650\u0652ء\u064b',
    'ةرنيلمادتفبحقسعىطوهءكزصضجثأشغذظـ\u0651',
  ],
  Persian: [
    'بنامدپکتشهرسخفگجآعوحقيزچصلغطذژضث',
    'ارونيدمتسهلشبزکفخگقجعصحطپظذچغژضئث\u0651',
    'هينرداتمزلشکبوسگعفطپجصقحخضچغث\u064b',
  ],
};

export const ENGLISH: Alphabets = {
  English: ['tsciaofpwnrbdmleughvykjqzx', 'eioantrlhcuspmdgbfvkxywzjq', 'etsdnroyghlfamkwpxucbivq'],
};

export const TURKISH: Alphabets = {
  Turkish: [
    'badskigyetohçvmpnöfurşclzüwj',
    'aelirnımtudskyoüşğçzcgbhpövfâjxw',
    'nriaıektlumzşyçüpsdhfğovbcxg',
  ],
};

export const VIETNAMESE: Alphabets = {
  Vietnamese: [
    'tchđnklmbdvpgsqxaryuáioâơfưewô',
    'hni\u0323aêuôưâơo\u0301r\u0300\u0309áàygăc\u0303eùtíúsólmpdéfbkvwxđ',
    'gnhictuymao\u0309p\u0323\u0301\u0303àó\u0300ưeáúíôsdêxrlơkbfvwù',
  ],
};

export const GREEK: Alphabets = {
  Greek: ['αετπδσκμγχβολένυθόάφριήζηωξ', 'οαιτρενσμλκηπίυγέάόδωήχθύφώβξζψϊ', 'ςαηονιυήόεάίύωκλ'],
};

export const HEBREW: Alphabets = {
  Hebrew: [
    'מהאשלבניעתקגכחרפסדצוזטןםץ',
    'יורנמלבפקאשדתסחעטגכצהז\u05bc',
    'תהןםלירבאדשוךקעץגחטףסזמנצפכ',
  ],
};

export const THAI: Alphabets = {
  Thai: [
    'เสไกแอพวนปชจรมธขหทตคศณภบโซใลดยถผฟฐงญ',
    'รานอั่ิมก้ดงเตลีวยสทพบุชขแคหจะไปูืณำ์ใถธญฟภ็โศษฐซผึฤฒฎฮฉฏฑ๊ฝ',
    '์านงรียกม้ลดจบณ่วิอะสตศูชพธปคญๆุำษถท',
  ],
};
