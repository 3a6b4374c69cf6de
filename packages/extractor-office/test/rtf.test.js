import { isccError } from '@iscc-kit/testing';
import { checkCorruption, extract, fixture, sniff, words, wordsOf } from './legacy-files.js';

const FONTS = String.raw`{\fonttbl{\f0\fcharset0 Arial;}{\f1\fcharset204 Arial Cyr;}
{\f2\fcharset128{\*\panose 0}Mincho;}{\f3\fcharset1 Default;}{\f4\cpg1253 Greek;}{\f5\cpg7 Odd;}}`;
const bytesOf = (text) => Buffer.from(text, 'latin1');
/** `|` stands for the backslash. */
const rtfOf = (body) =>
  bytesOf(`{|rtf1|ansi|ansicpg1250|deff0${FONTS}${body}}`.replaceAll('|', '\\'));

test.each([
  ['charsets of fonts', "|'9c{|f1 |'ec|'e8\xf0}|'80|f4 |'e1|plain |'e1", 'œмир€αá'],
  ["the document's code page", "|f3 |'9c", 'ś'],
  ['second bytes in any spelling', "|f2 |'8d`|'95||\r\n|'82\r\n|'a0", '港表あ'],
  ['Unicode and its stand-ins', "|u1084?{|uc2|u28207|'8d|'60}|u1084 ?a{|uc0|u1084 b}", 'м港мaмb'],
  ['a stand-in ends with its group', '{|uc3|u1084}a', 'мa'],
  ['surrogate pairs', '|u-10174?|u-8265?', '𠮷'],
  ['binary data', 'a{|pict|bin4 }}|{}b', 'ab'],
  ['escapes', '|{a|}|||emdash b|-c|\nd', '{a}\\—bc d'],
  ['unknown destinations', 'a{|*|unknown x{|footnote y}}{|unknown b}', 'ab'],
  ['a star amid a group', '{|b|*|cs7|cf0 a}{b |*|unknown c} |*|cs1 d |* e|par f', 'ab c d e f'],
  ['a style that opens a group', '{|*|cs7|b a}', 'a'],
  ['data behind formatting or a blank', 'a{|f0|*|datafield 00ff}{ |*|unknown x}b', 'a b'],
  ['fields', '{|field{|*|fldinst IF {|field{|fldinst A}{|fldrslt B}}}{|fldrslt shown}}', 'shown'],
  ['deletions', 'a{|deleted x{|footnote|plain y}}|deleted z|deleted0 b{|mvf c}{|mvt d}', 'abd'],
  ['list numbers and index entries', '{|listtext 1.|tab}a{|xe entry}{|pntext 2.}b', 'ab'],
  ['text boxes once', 'a{|shp{|*|shpinst{|sp{|sn n}}{|shptxt box}}{|shprslt box}}b', 'a box b'],
  [
    'the text of a shape',
    'a{|shp{|*|shpinst{|sp{|sn wzName}{|sv x}}{|sp{|sn gtextUNICODE}{|sv |u1084?b}}}}c',
    'a мb c',
  ],
  ['a text box before that', '{|shp{|*|shpinst{|sp{|sn gtextUNICODE}{|sv a}}{|shptxt a}}}', 'a'],
  ['nested tables', 'a|nestcell{|*|nesttableprops|nestrow}{|nonesttables x}b|cell|row', 'a b'],
  ['Unicode pairs', '{|upr{?}{|*|ud{|u1084?}}}', 'м'],
  ['formulas', '{|mmath{|*|moMath{|mnary{|mnaryPr{|mchr S}}{|me{|mr x}}}}{|mmathPict y}}a', 'a'],
])('%s', async (_, body, expected) => {
  expect(await words(rtfOf(body))).toBe(expected);
});

test('content beats the name, also behind a BOM and blank lines', async () => {
  const bytes = bytesOf('\xef\xbb\xbf\r\n{\\rtf1 a}\r\n\0');
  expect(await sniff(bytes, 'doc')).toBe('application/rtf');
  expect(await extract(bytes)).toMatchObject({ content: { text: 'a' }, warnings: [] });
});

test("properties are in the document's code page, and custom ones come first", async () => {
  const info = "{|info{|title |'9cwit}{|doccomm plain}{|author A}{|subject S}}";
  const custom = '{|*|userprops{|propname iscc_description}|proptype30{|staticval custom}}';
  expect(await extract(rtfOf(`${info}${custom}a`))).toMatchObject({
    content: { text: 'a' },
    metadata: { name: 'świt', description: 'custom', creator: 'A' },
  });
});

test('an unknown code page is refused in the text, and skipped in a property', async () => {
  await expect(extract(rtfOf("|f5 |'e9"))).rejects.toEqual(isccError('UNSUPPORTED', /page 7/));
  expect(await extract(rtfOf("{|info{|title|f5 |'e9}}a"))).toMatchObject({
    content: { text: 'a' },
    warnings: [{ code: 'METADATA_SKIPPED' }],
  });
});

test.each(['a} and more {', "|f2 |'8d"])('%s gives a warning', async (body) => {
  expect((await extract(rtfOf(body))).warnings).toMatchObject([{ code: 'CONTENT_UNCERTAIN' }]);
});

test.each([
  ['{a', 'a', /1 of its groups/],
  ['{|b a|par{{b}|par ', 'a b', /2 of its groups/],
  ['{|*|generator Writer;}{a|par {|*|datastore 00}', 'a', /groups open/],
  ['|f0 caf\xc3\xa9', 'cafÃ©', /UTF-8/],
  ['a |*|bkmkstart mark|par b', 'a mark b', /without a group/],
])('%s keeps its text, with a warning', async (body, text, message) => {
  const result = await extract(rtfOf(body));
  expect(wordsOf(result)).toBe(text);
  expect(result.warnings).toEqual([
    { code: 'CONTENT_UNCERTAIN', message: expect.stringMatching(message) },
  ]);
});

test.each([
  ['in a word', '{a}b'],
  ['behind a control word', '{a}|par'],
  ['behind an opening brace', '{a}{'],
  ['behind a picture', 'a{|pict 00}'],
  ['in binary data', 'a{|pict|bin99999999999 }}'],
  ['before the text', '{|b }'],
  ["amid a word processor's paragraph", '{|*|generator Writer;}{a|par}{b}'],
])('a file that ends %s is cut off', async (_, body) => {
  await expect(extract(rtfOf(body).subarray(0, -1))).rejects.toEqual(isccError('FILE_DAMAGED'));
});

test.each([
  [437, '81', 'ü'],
  [852, 'a5', 'ą'],
  [866, 'a0', 'а'],
  [874, 'a1', 'ก'],
  [949, 'b0a1', '가'],
  [10029, '88', 'ą'],
  [28592, 'b1', 'ą'],
  [65001, 'c3a9', 'é'],
])('code page %i', async (codePage, hex, text) => {
  const body = `|ansicpg${codePage}|f3 ${hex.replace(/../g, "|'$&")}`;
  expect(await words(rtfOf(body))).toBe(text);
});

test('UTF-8 that the file names gives no warning', async () => {
  const result = await extract(rtfOf('|ansicpg65001|f3 caf\xc3\xa9'));
  expect([result.content.text, result.warnings]).toEqual(['café', []]);
});

test('RTF saved as UTF-16 is told from damage', async () => {
  const bytes = Buffer.from('\ufeff{\\rtf1 a}', 'utf16le');
  await expect(extract(bytes, 'rtf')).rejects.toEqual(isccError('UNSUPPORTED', /UTF-16/));
});

test('groups nest up to the limit', async () => {
  const nested = (depth) => rtfOf(`${'{'.repeat(depth - 1)}a${'}'.repeat(depth - 1)}`);
  expect(await words(nested(100_000))).toBe('a');
  await expect(extract(nested(100_001))).rejects.toEqual(isccError('LIMIT_EXCEEDED', /xmlDepth/));
});

test('a corrupted file gives a result or an IsccError', async () => {
  await expect(checkCorruption(fixture('rtf'), 'rtf')).resolves.toBeUndefined();
});

test.each(['rtf', 'doc', 'docx'])('a text named .%s is told the remedy', async (extension) => {
  await expect(extract(bytesOf('Plain words'), extension)).rejects.toEqual(
    isccError('FILE_DAMAGED', /the option "mediaType"/),
  );
});
