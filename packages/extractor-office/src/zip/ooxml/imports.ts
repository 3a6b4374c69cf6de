/** The files that a DOCX imports with `altChunk`. Word merges them into the text when it opens it. */
import { IsccError } from '@iscc-kit/codec';
import { createWarning, type InputFile, type TextContent, type Warning } from '@iscc-kit/registry';
import { rtf } from '../../rtf/extractor.ts';
import { Archive } from '../archive.ts';
import { EXTENSIONS, familyOf, MEDIA_TYPES, startsAsZip } from '../media-types.ts';
import { sniffZip } from '../sniff.ts';
import { Passage, wholeText } from '../text-flow.ts';
import { elementsOf, namingPart } from '../xml.ts';
import { readContentTypes, type Relationships } from './package.ts';

const DEEPEST_NESTING = 16;
const MHTML = 'multipart/related';

/** Our name for each type that Word imports. To Word, `message/rfc822` is a web page, not a mail. */
const TYPES: readonly (readonly [RegExp, string])[] = [
  [/^text\/plain$/, 'text/plain'],
  [/^text\/html$/, 'text/html'],
  [/^application\/xhtml\+xml$/, 'application/xhtml+xml'],
  [/^(?:message\/rfc822|multipart\/related)$/, MHTML],
  [/\/rtf$/, 'application/rtf'],
  [/wordprocessingml|ms-word/, EXTENSIONS.docx],
];

interface Imported {
  readonly text: TextContent['text'];
  readonly warnings?: readonly Warning[] | undefined;
}

/** The reader of a DOCX, which may import others. */
type OpenWord = (archive: Archive) => Promise<Imported>;

/** Writers often state the wrong type, so a signature beats it. */
async function typeOf(file: InputFile, stated: string): Promise<string> {
  const shown = await (startsAsZip(file.head) ? sniffZip(file) : rtf.sniff?.(file));
  return shown ?? TYPES.find(([pattern]) => pattern.test(stated))?.[1] ?? stated;
}

async function openNested(
  archive: Archive,
  file: InputFile,
  openWord: OpenWord,
): Promise<Imported> {
  if (archive.depth === DEEPEST_NESTING) {
    const message = `Documents import each other more than ${DEEPEST_NESTING} deep.`;
    throw new IsccError('UNSUPPORTED', message);
  }
  return openWord(await Archive.open(file, archive.options, archive));
}

async function openImport(
  archive: Archive,
  file: InputFile,
  stated: string,
  openWord: OpenWord,
): Promise<Imported> {
  if (file.size === 0) return { text: '' };
  const mediaType = await typeOf(file, stated);
  if (MEDIA_TYPES.includes(mediaType) && familyOf(mediaType) === 'word') {
    return openNested(archive, file, openWord);
  }
  const isKnown = TYPES.some(([, type]) => type === mediaType);
  const reader = rtf.mediaTypes.includes(mediaType) ? rtf : archive.options.extractors;
  const extraction = isKnown
    ? await reader?.extract(file, { ...archive.options, mediaType })
    : undefined;
  if (extraction?.content?.mode === 'text') {
    return { text: extraction.content.text, warnings: extraction.warnings };
  }
  const reason = `The document imports a file of the type "${mediaType}" (altChunk), which can't be read.`;
  const remedy =
    isKnown && !extraction
      ? 'Install @iscc-kit/extractors'
      : 'Save the document again in a word processor';
  throw new IsccError('UNSUPPORTED', reason, { remedy });
}

async function passageOf(text: Imported['text']): Promise<Passage> {
  const passage = new Passage();
  passage.write(`${await wholeText(text)}\n`);
  return passage;
}

/** The text of each file that the part at `story` imports, by id. Adds their doubts to `warnings`. */
export async function readImports(
  archive: Archive,
  story: string,
  links: Relationships,
  warnings: Warning[],
  openWord: OpenWord,
): Promise<Map<string | undefined, Passage>> {
  const statedTypeOf = await readContentTypes(archive);
  const imports = new Map<string | undefined, Passage>();
  for (const element of await elementsOf(archive, story, 'altChunk')) {
    const id = element.attribute('r:id');
    if (imports.has(id)) continue;
    const path = links.target(element);
    try {
      const file = await archive.load(path);
      const imported = await openImport(archive, file, statedTypeOf(path), openWord);
      imports.set(id, await passageOf(imported.text));
      for (const { code, message, reason = message, ...details } of imported.warnings ?? []) {
        if (code !== 'METADATA_SKIPPED')
          warnings.push(createWarning(code, `In ${path}: ${reason}`, details));
      }
    } catch (error) {
      throw namingPart(path, error);
    }
  }
  return imports;
}
