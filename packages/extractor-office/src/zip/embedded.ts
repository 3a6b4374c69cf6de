/** The names and texts of the files that a document holds. */
import { IsccError } from '@iscc-kit/codec';
import { readXml } from '@iscc-kit/extractor-common/markup';
import type { Extraction, ExtractOptions, InputFile } from '@iscc-kit/registry';
import { decodeCodePage, WESTERN } from '../code-pages.ts';
import type { Bytes } from '../legacy/bytes.ts';
import { openCompound } from '../legacy/compound.ts';
import { typeOf } from '../legacy/detect.ts';
import { legacyText } from '../legacy/text.ts';
import { ENCRYPTED_OOXML, isCompoundFile, MSG } from '../legacy/types.ts';
import { memoryFile } from '../memory-file.ts';
import { metafileText } from '../metafile.ts';
import { rtf } from '../rtf/extractor.ts';
import { Archive } from './archive.ts';
import { startsAsZip } from './media-types.ts';
import type { Embedded } from './metadata.ts';
import { sniffZip } from './sniff.ts';
import { wholeText } from './text-flow.ts';

const DEEPEST_NESTING = 16;
const WITHOUT_TEXT = /\.(?:png|jpe?g|jfif|gif|bmp|tiff?|webp|wdp|ico|svm|otf|ttf|ttc|woff2?)$/i;
/** Tika writes out some of their tags, which we don't read. */
const RECORDING = /\.(?:mp[34g]|m4[av]|mpeg|og[agv]|opus|flac|wav|wm[av]|avi|mov|webm|midi?)$/i;
const XML_TYPE = /^(?:application\/xml|image\/svg\+xml)$/;
const TEXT_TYPE = /^text\/|[/+](?:xml|json|rfc822|related|mbox)$/;
const OLE_FILE = '\u0001ole10native';

/** The reader of the ZIP formats, whose documents may hold others. */
type ExtractZip = (file: InputFile, options: ExtractOptions, outer: Archive) => Promise<Extraction>;

interface EmbeddedText {
  readonly text: string;
  /** Set if a file's text is missing, or may not be what Tika reads in it. */
  readonly mayDiffer?: boolean;
}

const UNREAD: EmbeddedText = { text: '', mayDiffer: true };

const named = (name: string | undefined, read: EmbeddedText): EmbeddedText => ({
  ...read,
  text: `${name ?? ''}\n${read.text}\n`,
});

async function textOf({ content, followsSdk }: Extraction): Promise<EmbeddedText> {
  if (content?.mode !== 'text') return UNREAD;
  return { text: await wholeText(content.text), mayDiffer: !followsSdk };
}

async function characterData(archive: Archive, file: InputFile): Promise<EmbeddedText> {
  let text = '';
  const handlers = { open() {}, close() {}, text: (piece: string) => (text += piece) };
  for await (const _ of readXml(file.stream(), handlers, archive.options));
  return { text };
}

async function readFile(
  archive: Archive,
  extractZip: ExtractZip,
  file: InputFile,
  name = '',
): Promise<EmbeddedText> {
  if (file.size === 0 || WITHOUT_TEXT.test(name)) return { text: '' };
  const drawn = metafileText(await file.bytes());
  if (drawn !== undefined) return { text: drawn };
  const as = (mediaType: string) => ({ ...archive.options, encoding: undefined, mediaType });
  if (startsAsZip(file.head)) {
    if (archive.depth >= DEEPEST_NESTING) return UNREAD;
    const type = await sniffZip(file);
    if (type) return textOf(await extractZip(file, as(type), archive));
    const inner = await Archive.open(file, archive.options, archive);
    const paths = inner.paths().filter((path) => !path.endsWith('/'));
    const { text } = await embeddedText(
      inner,
      extractZip,
      paths.map((path) => ({ path, name: path })),
    );
    // Many formats are such archives, and Tika may have a reader for this one.
    return { text, mayDiffer: true };
  }
  if (isCompoundFile(file.head)) {
    const compound = await openCompound(file);
    const type = typeOf(compound);
    if (!type || type === ENCRYPTED_OOXML || type === MSG) return UNREAD;
    return { text: await legacyText(type, compound, archive.options.limits), mayDiffer: true };
  }
  const rtfType = await rtf.sniff?.(file);
  if (rtfType) return textOf(await rtf.extract(file, as(rtfType)));
  if (String.fromCharCode(...file.head.subarray(0, 5)) === '%PDF-') return UNREAD;
  const extension = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  const { extractors } = archive.options;
  const type =
    extension === 'svg' ? 'image/svg+xml' : await extractors?.detect({ ...file, extension });
  if (type && XML_TYPE.test(type)) return characterData(archive, file);
  const extraction = type && TEXT_TYPE.test(type) && (await extractors?.extract(file, as(type)));
  return extraction ? textOf(extraction) : UNREAD;
}

/** The Packager's stream has a label, two paths, and then the file. */
function unpackage(stream: Bytes): { label?: string; bytes: Uint8Array } {
  if (stream.u16(4) !== 2) return { bytes: stream.slice(4).data };
  const labelEnd = stream.data.indexOf(0, 6);
  const command = stream.data.indexOf(0, labelEnd + 1) + 5;
  const file = command + 4 + stream.u32(command);
  return {
    label: decodeCodePage(stream.data.subarray(6, labelEnd), WESTERN),
    bytes: stream.slice(file + 4, stream.u32(file)).data,
  };
}

async function readEmbedded(
  archive: Archive,
  extractZip: ExtractZip,
  { path, name, wrapper }: Embedded,
) {
  if (WITHOUT_TEXT.test(path)) return named(name, { text: '' });
  if (RECORDING.test(path)) return named(name, UNREAD);
  const file = await archive.load(path);
  if (wrapper) {
    if (!isCompoundFile(file.head)) return { text: '' };
    const compound = await openCompound(file);
    const inner = compound.has('\u0001ole') ? ['package', 'contents'] : ['package'];
    const stream = inner.find((one) => compound.has(one));
    if (stream) {
      const { data } = await compound.read(stream);
      return named(wrapper.name, await readFile(archive, extractZip, memoryFile(data)));
    }
    if (compound.has(OLE_FILE) && !typeOf(compound)) {
      const { label, bytes } = unpackage(await compound.read(OLE_FILE));
      return named(label, await readFile(archive, extractZip, memoryFile(bytes), label));
    }
  }
  return named(name, await readFile(archive, extractZip, file, path));
}

/** A file that can't be read gives only its name, since it is no part of the work. */
export async function embeddedText(
  archive: Archive,
  extractZip: ExtractZip,
  files: readonly Embedded[],
): Promise<EmbeddedText> {
  let text = '';
  let mayDiffer = false;
  for (const file of files.filter(({ path }) => archive.has(path))) {
    const read: EmbeddedText = await readEmbedded(archive, extractZip, file).catch(
      (error: unknown) => {
        archive.options.signal.throwIfAborted();
        if (!(error instanceof IsccError) || error.code === 'LIMIT_EXCEEDED') throw error;
        return named(file.name, UNREAD);
      },
    );
    archive.spend(read.text.length);
    text += read.text;
    if (read.mayDiffer || (file.isOutOfPlace && read.text.trim())) mayDiffer = true;
  }
  return { text, mayDiffer };
}
