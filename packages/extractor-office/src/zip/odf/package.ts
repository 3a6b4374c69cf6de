/** OpenDocument as a ZIP archive. */
import { IsccError } from '@iscc-kit/codec';
import { rulesOf } from '../../profile.ts';
import type { Archive } from '../archive.ts';
import type { Document } from '../metadata.ts';
import { TextFlow } from '../text-flow.ts';
import { elementsOf, readPart, SKIP, streamPart, type Element } from '../xml.ts';
import { contentRule } from './content.ts';
import { CellStyles } from './cell-styles.ts';
import { Formulas } from '../../cells/formulas.ts';

const CONTENT = 'content.xml';
const STYLES = 'styles.xml';
const MANIFEST = 'META-INF/manifest.xml';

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

async function readSharedStyles(archive: Archive): Promise<CellStyles> {
  const styles = new CellStyles();
  if (!archive.has(STYLES)) return styles;
  // The automatic styles of this part are for headers and footers, and reuse the content's names.
  const shared = styles.around(({ local }) => (local === 'document-styles' ? undefined : SKIP));
  try {
    await readPart(archive, STYLES, (element) =>
      element.name === 'office:automatic-styles' ? SKIP : shared(element),
    );
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    styles.failure = error;
  }
  return styles;
}

/** The content, and where they count the master pages and the embedded objects, in the archive's order. */
function partsWithText(archive: Archive): string[] {
  const { counts } = rulesOf(archive.options);
  if (!counts('masters')) return [CONTENT];
  return archive.paths().filter((path) => path.endsWith(CONTENT) || path.endsWith(STYLES));
}

async function* textOf(archive: Archive, formulas: Formulas): AsyncGenerator<string> {
  const flow = new TextFlow(archive);
  const styles = await readSharedStyles(archive);
  for (const path of partsWithText(archive)) {
    const rule = styles.around(contentRule(flow, styles, rulesOf(archive.options), formulas));
    const root = path === CONTENT ? 'office:document-content' : undefined;
    yield* flow.follow(streamPart(archive, path, rule, root));
  }
}

export async function open(archive: Archive): Promise<Document> {
  const metadataParts = archive.has('meta.xml') ? ['meta.xml'] : [];
  const embedded = async () =>
    archive
      .paths()
      .filter((path) => /(?:Pictures|Thumbnails)\/./.test(path))
      .map((path) => ({ path, isOutOfPlace: true }));
  if (!(await hasContent(archive))) return { text: '', metadataParts };
  archive.expect([CONTENT]);
  const formulas = new Formulas();
  const laterWarnings = async () => formulas.warnings();
  return { text: textOf(archive, formulas), metadataParts, laterWarnings, embedded };
}
