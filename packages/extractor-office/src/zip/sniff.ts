import { IsccError } from '@iscc-kit/codec';
import type { InputFile } from '@iscc-kit/registry';
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { listEntries, type Entry } from '@iscc-kit/extractor-common/internal/zip/directory';
import { EXTENSIONS, MEDIA_TYPES } from './media-types.ts';
import { unpack } from '@iscc-kit/extractor-common/internal/zip/unpack';

const MIMETYPE = 'mimetype';
const CONTENT_TYPES = '[content_types].xml';
const MANIFEST = 'meta-inf/manifest.xml';
const LONGEST_DECLARATION = 1 << 24;

/** The parts that give away a format whose declaration is absent or silent. */
const MAIN_PARTS = new Map<string, string>([
  ['word/document.xml', EXTENSIONS.docx],
  ['ppt/presentation.xml', EXTENSIONS.pptx],
  ['xl/workbook.xml', EXTENSIONS.xlsx],
  ['meta-inf/container.xml', EXTENSIONS.epub],
]);
const TELLING = new Set([MIMETYPE, CONTENT_TYPES, MANIFEST, ...MAIN_PARTS.keys()]);
const FOLDERS = { word: EXTENSIONS.docx, ppt: EXTENSIONS.pptx, xl: EXTENSIONS.xlsx };

const ours = (type = '') => MEDIA_TYPES.find((known) => known === type);

/** The ASCII of a declaration in lower case, whether it is in UTF-8 or UTF-16. */
async function asciiOf(file: InputFile, entry: Entry | undefined): Promise<string> {
  let text = '';
  if (!entry) return text;
  for await (const piece of unpack(file, entry)) {
    text += latin1(piece);
    if (text.length > LONGEST_DECLARATION) break;
  }
  return text.replace(/[^ -~]/g, '').toLowerCase();
}

/** The main part's content type is the file's own with a suffix, but for the oddities of macros. */
function ooxmlType(contentTypes: string): string | undefined {
  return MEDIA_TYPES.find((type) => {
    const stem = type === EXTENSIONS.dotm ? type.replace('.12', 'template') : type;
    return contentTypes.includes(`${stem.replace('.12', '')}.main+xml`);
  });
}

function manifestType(manifest: string): string | undefined {
  const root = manifest.split('<').find((tag) => /full-path=["']\/["']/.test(tag));
  return ours(root?.match(/media-type=["']([^"']*)/)?.[1]);
}

async function declaredType(file: InputFile, found: Map<string, Entry>) {
  const mimetype = (await asciiOf(file, found.get(MIMETYPE))).trim();
  if (mimetype) return ours(mimetype);
  return (
    ooxmlType(await asciiOf(file, found.get(CONTENT_TYPES))) ??
    manifestType(await asciiOf(file, found.get(MANIFEST))) ??
    typeByMainPart(found)
  );
}

function typeByMainPart(found: Map<string, Entry>): string | undefined {
  return [...MAIN_PARTS].find(([name]) => found.has(name))?.[1];
}

/** For an archive without a readable index: what its first entries are. */
function typeByHead({ head }: InputFile): string | undefined {
  const entries = latin1(head).slice(30);
  if (entries.startsWith(MIMETYPE)) {
    return ours(entries.slice(0, 200).match(/application\/[a-z.+-]+/)?.[0]);
  }
  if (!/^(?:\[Content_Types\]\.xml|(?:_rels|docProps|word|ppt|xl)\/)/.test(entries))
    return undefined;
  // oxlint-disable-next-line no-control-regex -- the signature of a local header
  const folder = /PK\x03\x04.{26}(word|ppt|xl)\//s.exec(latin1(head))?.[1];
  return folder && FOLDERS[folder as keyof typeof FOLDERS];
}

/** The type of a ZIP archive. One that seems ours but can't be read is claimed, so as to say why. */
export async function sniffZip(file: InputFile): Promise<string | undefined> {
  const found = new Map<string, Entry>();
  try {
    for await (const entries of listEntries(file)) {
      for (const entry of entries) {
        const name = entry.name.toLowerCase();
        if (TELLING.has(name)) found.set(name, entry);
      }
    }
    return await declaredType(file, found);
  } catch (error) {
    const causes = ['FILE_DAMAGED', 'FILE_ENCRYPTED', 'UNSUPPORTED'];
    if (!(error instanceof IsccError && causes.includes(error.code))) throw error;
    const named = Object.entries(EXTENSIONS).find(([extension]) => extension === file.extension);
    const odf = found.has(MIMETYPE) && found.has(MANIFEST) ? EXTENSIONS.odt : undefined;
    return typeByMainPart(found) ?? typeByHead(file) ?? named?.[1] ?? odf;
  }
}
