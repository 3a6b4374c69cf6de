/** Follows an OOXML package from part to part, for what its text leaves out. */
import { MARGINS, type Data, type Unread, type Words } from '../../unread.ts';
import type { Archive } from '../archive.ts';
import { collect, readPart, type Rule } from '../xml.ts';
import { readBlankStrings } from './blank-strings.ts';
import { marksRule } from './marks-rule.ts';
import { openPackage, Relationships, type Link } from './package.ts';
import { readStruckFormats, sheetMarksRule } from './sheet-marks.ts';
import { unreadRule } from './unread-rule.ts';
import { readWordStyles } from './word-styles.ts';

/** Layout, settings, caches and copies of what other parts hold, by the type of their relationship. */
const NOISE = new Set(
  `styles stylesWithEffects theme themeOverride settings webSettings fontTable font numbering people
  commentsExtended commentsIds commentsExtensible commentAuthors authors person glossaryDocument
  keyMapCustomizations attachedToolbars printerSettings calcChain sheetMetadata table
  tableSingleCells volatileDependencies pivotTable slicerCache xlBinaryIndex
  presProps viewProps tableStyles tags notesMaster handoutMaster revisionInfo changesInfo hdphoto
  diagramLayout diagramQuickStyle diagramColors diagramDrawing chartStyle chartColorStyle thumbnail
  legacyDocTextInfo wordVbaData hyperlink`.split(/\s+/),
);
/** Parts that count only where an element refers to them. Ink is such a `customXml`. */
const BY_REFERENCE = new Set(['image', 'header', 'footer', 'customXml']);
/** Parts whose text is the document's. */
const RUNNING_TEXT = new Set(
  `officeDocument footnotes endnotes slide notesSlide worksheet chartsheet dialogsheet xlMacrosheet
  xlIntlMacrosheet sharedStrings drawing vmlDrawing diagramData chartUserShapes`.split(/\s+/),
);
/** Those of them that are read for their marks. */
const MARKED = new Set(['officeDocument', 'footnotes', 'endnotes', 'slide', 'notesSlide']);
const WORDS: Readonly<Partial<Record<string, Words>>> = {
  header: MARGINS,
  footer: MARGINS,
  slideLayout: MARGINS,
  slideMaster: MARGINS,
  comments: 'comments',
  threadedComment: 'comments',
};
const DATA: Readonly<Partial<Record<string, Data>>> = {
  vbaProject: 'macros',
  ctrlProp: 'form values',
  audio: 'recordings',
  video: 'recordings',
  media: 'recordings',
};

/** A chart is its kind, its words and its numbers. */
const chartRule =
  (unread: Unread): Rule =>
  ({ local }) => {
    if (/.Chart$/.test(local)) unread.describe('charts', local);
    const hasValue = ['v', 't', 'f', 'pt'].includes(local);
    return hasValue ? collect((text) => text.trim() && unread.describe('charts', text)) : undefined;
  };

/** A master also lists its unused layouts, and a slide those that it links to. */
function isShownWith(source: Link, { type }: Link): boolean {
  if (type === 'slide') return source.type === 'officeDocument';
  if (type === 'slideLayout') return source.type !== 'slideMaster';
  if (type === 'slideMaster') return source.type === 'slideLayout';
  return !BY_REFERENCE.has(type);
}

export async function gather(archive: Archive, unread: Unread): Promise<void> {
  const seen = new Set<string>();
  const { main, links: mainLinks } = await openPackage(archive);
  const styles = await readWordStyles(archive, mainLinks);
  const blankStrings = await readBlankStrings(archive, mainLinks);
  const isWorkbook = mainLinks.ofType('worksheet').length > 0;
  const struck = isWorkbook ? await readStruckFormats(archive, mainLinks) : new Set<number>();

  async function readOwn(part: Link, isInMargin: boolean): Promise<void> {
    const { type, path } = part;
    const links = await Relationships.of(archive, path);
    const referred: Link[] = [];
    const refer = (id: string) => {
      const link = links.find(id);
      // A link to a slide is no place where that is shown.
      if (link && (link.type !== 'slide' || type === 'officeDocument')) referred.push(link);
      const outside = links.outside.get(id);
      if (outside)
        unread.markup(outside.type === 'image' ? 'picture addresses' : 'links', outside.path);
    };
    if (type.startsWith('chart') && !RUNNING_TEXT.has(type)) {
      await readPart(archive, path, chartRule(unread));
      referred.push(...links.all().filter((link) => link.type === 'image'));
    } else if (type === 'vmlDrawing') {
      // Excel's VML is often not well-formed. It has the frames of comments, and pictures of headers.
      referred.push(...links.all());
    } else await readPart(archive, path, unreadRule(unread, WORDS[type], refer, blankStrings));
    if (MARKED.has(type)) await readPart(archive, path, marksRule(unread.marks, styles));
    if (type === 'sharedStrings' || (type === 'worksheet' && struck.size > 0))
      await readPart(archive, path, sheetMarksRule(unread.marks, struck));

    const implied = links.all().filter((link) => isShownWith(part, link));
    implied.sort((a, b) => Number(a.type > b.type) - Number(a.type < b.type));
    const isLayout = (link: Link) => link.type === 'slideLayout' || link.type === 'slideMaster';
    for (const link of [...referred.filter((one) => !isLayout(one)), ...implied])
      await visit(link, isInMargin);
  }

  async function visit(part: Link, isInMargin: boolean): Promise<void> {
    const { type, path } = part;
    if (NOISE.has(type) || seen.has(path)) return;
    seen.add(path);
    if (type === 'image') unread.picture(await archive.bytes(path), isInMargin);
    else if (RUNNING_TEXT.has(type) || WORDS[type] || /^chart(?:Ex)?$/.test(type))
      await readOwn(part, isInMargin || WORDS[type] === MARGINS);
    else await takeWhole(part);
  }

  /** A part that we don't read counts byte for byte, with all that it leads to. */
  async function takeWhole({ type, path }: Link): Promise<void> {
    unread.data(DATA[type] ?? 'embedded objects', await archive.bytes(path));
    const links = await Relationships.of(archive, path);
    for (const link of links.outside.values()) unread.markup('links', link.path);
    for (const link of links.all()) await visit(link, false);
  }

  await visit({ type: 'officeDocument', path: main }, false);
}
