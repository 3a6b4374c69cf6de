import { IsccError } from '@iscc-kit/codec';
import { bytesAsExtras, readablePictures } from '@iscc-kit/extractor-common/extras';
import { firstFields } from '@iscc-kit/extractor-common/field';
import type { Extraction, ExtractOptions, InputFile, Warning } from '@iscc-kit/registry';
import { picturesAsParts } from '@iscc-kit/extractor-common/internal/picture-parts';
import { notA } from '../legacy/bytes.ts';
import { RtfReader } from './reader.ts';
import { rtfStart } from './signature.ts';
import type { Sink } from './sink.ts';
import { readGroup } from './tokens.ts';

const isPadding = (byte: number) => byte <= 0x20 || byte === 0x7d;

function notRtf({ head }: InputFile): IsccError {
  const narrowed = head.subarray(0, 128).filter((byte) => byte > 0 && byte < 0xfe);
  if (rtfStart(narrowed) === undefined) return notA('RTF');
  const message =
    'The RTF was saved as UTF-16, which the format forbids. Save it again from its source.';
  return new IsccError('UNSUPPORTED', message);
}

/** Scripts paste UTF-8 into templates. Word shows it garbled, by the code page, and so do we. */
function holdsStrayUtf8(bytes: Uint8Array): boolean {
  if (bytes.every((byte) => byte < 0x80)) return false;
  try {
    return !/\\(?:ansi)?cpg65001|\\bin\d/.test(
      new TextDecoder('utf-8', { fatal: true }).decode(bytes),
    );
  } catch {
    return false;
  }
}

function readMetadata({ info, properties }: RtfReader, warnings: Warning[]) {
  function valueOf(field: Sink | undefined) {
    const text = field?.finish();
    if (!field?.uncertain) return text;
    const message = 'A document property is not valid in its code page and was skipped.';
    warnings.push({ code: 'METADATA_SKIPPED', message });
    return undefined;
  }
  const custom = (wanted: string) =>
    valueOf(properties.findLast(({ name }) => name.finish() === wanted)?.value);
  return firstFields({
    name: [custom('iscc_name'), valueOf(info.get('title'))],
    description: [custom('iscc_description')],
    meta: [custom('iscc_meta')],
    creator: [valueOf(info.get('author'))],
    license: [custom('iscc_license')],
    acquire: [custom('iscc_acquire')],
    credit: [custom('iscc_credit')],
    rights: [custom('iscc_rights')],
    keywords: [valueOf(info.get('keywords'))],
  });
}

export async function extractRtf(file: InputFile, options: ExtractOptions): Promise<Extraction> {
  const start = rtfStart(file.head);
  if (start === undefined) throw notRtf(file);
  return readRtf(await file.bytes(), start, options);
}

export function readRtf(bytes: Uint8Array, start: number, options: ExtractOptions) {
  const reader = new RtfReader(options.limits);
  const end = readGroup(bytes, start, reader);
  const unclosed = reader.closeRemaining();
  const text = reader.body.finish();

  const warnings: Warning[] = [];
  const doubt = (message: string) => warnings.push({ code: 'CONTENT_UNCERTAIN', message });
  if (reader.body.uncertain) doubt("Some of the text is not valid in its font's code page.");
  if (holdsStrayUtf8(bytes.subarray(start, end))) {
    doubt('Some of the text seems to be UTF-8, but was read in the code page that the file names.');
  }
  if (reader.hasStrayData) doubt('Data without a group of its own may have been read as text.');
  if (unclosed > 0) {
    doubt(`The document leaves ${unclosed} of its groups open, so its end may be missing.`);
  }
  if (!bytes.subarray(end).every(isPadding)) {
    doubt(`The ${bytes.length - end} bytes behind the document's closing brace were not read.`);
  }
  return {
    content: { mode: 'text', text },
    metadata: readMetadata(reader, warnings),
    warnings,
    async *parts() {
      yield* picturesAsParts((await import('./pictures.ts')).picturesOfRtf(bytes, start));
    },
    async *extras() {
      yield* readablePictures((await import('./pictures.ts')).picturesOfRtf(bytes, start));
      yield* bytesAsExtras('markup', [bytes]);
    },
  } satisfies Extraction;
}
