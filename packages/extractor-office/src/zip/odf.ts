/** OpenDocument texts, presentations and spreadsheets, which share one vocabulary. */
import { IsccError } from '@iscc-kit/codec';
import type { Archive } from './archive.ts';
import { damaged } from './damaged.ts';
import type { Document } from './metadata.ts';
import { Passage, TextFlow } from './text-flow.ts';
import { elementsOf, SKIP, streamPart, type Element, type Rule, type Scope } from './xml.ts';

const CONTENT = 'content.xml';
const MANIFEST = 'META-INF/manifest.xml';
const LONGEST_SPACE = 1000;

const NOT_TEXT = new Set([
  'office:annotation',
  'office:automatic-styles',
  'office:binary-data',
  'office:forms',
  'office:scripts',
  'draw:object',
  'svg:desc',
  'svg:title',
  'table:content-validations',
  'table:dde-links',
  'table:tracked-changes',
  'text:note-citation',
  'text:number',
  'text:ruby-text',
  'text:script',
  'text:tracked-changes',
]);
const MARGINS = new Set(['header', 'footer', 'date-time', 'page-number']);

const isPageFurniture = (shape: Element) =>
  shape.attribute('presentation:placeholder') === 'true' ||
  MARGINS.has(shape.attribute('presentation:class') ?? '');

function countOf(element: Element, attribute: string): number {
  const count = Number(element.attribute(attribute) ?? 1);
  if (!Number.isSafeInteger(count) || count < 0) throw damaged(`${attribute} is not a count`);
  return Math.max(count, 1);
}

export function contentRule(flow: TextFlow): Rule {
  const paragraph: Scope = { text: (text) => flow.write(text), end: flow.endLine };
  const repeated = (times: number) => (times > 1 ? { end: flow.repeat(times) } : undefined);
  let isSpreadsheet = false;
  let shapes: Passage | undefined;

  /** A sheet is its name, its cells and then its shapes, as in Excel's formats. */
  function sheet(name = ''): Scope {
    // The cells of a linked file are cached in a table that is named after the file's URL.
    if (/^'.*'#/.test(name)) return SKIP;
    flow.write(name);
    flow.endLine();
    const own = (shapes = new Passage());
    return {
      end() {
        shapes = undefined;
        flow.insert(own);
      },
    };
  }

  return (element) => {
    const { name } = element;
    if (NOT_TEXT.has(name)) return SKIP;
    switch (name) {
      case 'office:spreadsheet':
        isSpreadsheet = true;
        return undefined;
      case 'text:p':
      case 'text:h':
        flow.endLine();
        return paragraph;
      case 'text:s':
        flow.write(' '.repeat(Math.min(countOf(element, 'text:c'), LONGEST_SPACE)));
        return undefined;
      case 'text:tab':
        flow.write('\t');
        return undefined;
      case 'text:line-break':
        flow.write('\n');
        return undefined;
      case 'text:note':
        return { text: null };
      case 'table:table-row':
        return repeated(countOf(element, 'table:number-rows-repeated'));
      case 'table:table-cell':
      case 'table:covered-table-cell':
        return repeated(countOf(element, 'table:number-columns-repeated'));
      case 'table:table':
        return isSpreadsheet && !shapes ? sheet(element.attribute('table:name')) : undefined;
      default:
        if (!name.startsWith('draw:')) return undefined;
        if (isPageFurniture(element)) return SKIP;
        return { text: null, end: shapes && flow.divert(shapes) };
    }
  };
}

const pathOf = (entry: Element) =>
  entry.attribute('manifest:full-path') ?? entry.attribute('full-path');

/** A template may hold only styles. Its manifest then lists no content, so none was lost. */
async function hasContent(archive: Archive): Promise<boolean> {
  if (!archive.has(MANIFEST)) return true;
  const entries = await elementsOf(archive, MANIFEST, 'file-entry', 'encryption-data');
  if (entries.some(({ local }) => local === 'encryption-data')) {
    throw new IsccError('FILE_ENCRYPTED', 'The document is password-protected.');
  }
  return archive.has(CONTENT) || entries.some((entry) => pathOf(entry) === CONTENT);
}

async function* textOf(archive: Archive): AsyncGenerator<string> {
  const flow = new TextFlow(archive);
  yield* flow.follow(streamPart(archive, CONTENT, contentRule(flow), 'office:document-content'));
}

export async function open(archive: Archive): Promise<Document> {
  const metadataParts = archive.has('meta.xml') ? ['meta.xml'] : [];
  if (!(await hasContent(archive))) return { text: '', metadataParts };
  archive.expect([CONTENT]);
  return { text: textOf(archive), metadataParts };
}
