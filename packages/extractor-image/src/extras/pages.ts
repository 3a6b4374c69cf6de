/** The coded pictures of a file that has several side by side. */
import { latin1, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { boxesOf } from '@iscc-kit/extractor-common/internal/boxes';
import { Directory } from '../containers/directory.ts';
import { readPnmHeader, sampleBytes } from '../containers/pnm.ts';
import { isPreview, readTiff, TAGS } from '../containers/tiff.ts';
import { cutOff } from '../errors.ts';

const [ORIENTATION, DESCRIPTION, PALETTE, JPEG_TABLES] = [274, 270, 320, 347];
/** What gives a page's bytes their meaning. */
const FORM = [TAGS.width, TAGS.height, TAGS.photometric, ORIENTATION, PALETTE, JPEG_TABLES];

function* piecesOf(page: Directory, bytes: Uint8Array): Generator<Uint8Array> {
  yield new TextEncoder().encode(FORM.map((tag) => page.numbers(tag).join()).join(';'));
  const isTiled = page.has(TAGS.tileOffsets);
  const lengths = page.numbers(isTiled ? TAGS.tileByteCounts : TAGS.stripByteCounts);
  const starts = page.numbers(isTiled ? TAGS.tileOffsets : TAGS.stripOffsets);
  if (starts.length === 0 || lengths.length < starts.length) throw cutOff();
  for (const [at, start] of starts.entries()) yield bytes.subarray(start, start + lengths[at]!);
}

/** ImageJ may store a stack's further pictures after the first, without directories. */
const isStack = (first: Directory) =>
  /^ImageJ=.*\nimages=/s.test(latin1(first.bytes(DESCRIPTION) ?? new Uint8Array()));

export const tiffPages = (bytes: Uint8Array): Uint8Array[] =>
  readTiff(bytes, (first) => {
    if (isStack(first)) return [bytes];
    const pieces: Uint8Array[] = [];
    let size = 0;
    const linksOf = (page: Directory) => [...page.numbers(TAGS.subDirectories), page.next];
    // A set also visits what is added on the way, and ends a loop.
    const offsets = new Set(linksOf(first));
    for (const offset of offsets) {
      if (offset === 0) continue;
      const page = new Directory(bytes, offset);
      for (const link of linksOf(page)) offsets.add(link);
      if (isPreview(page) && !isPreview(first)) continue;
      for (const piece of piecesOf(page, bytes)) {
        pieces.push(piece);
        size += piece.length;
        // Pages that share their bytes could add up to any size.
        if (size > bytes.length) return [bytes];
      }
    }
    return pieces;
  });

export function jp2Pages(bytes: Uint8Array): Uint8Array[] {
  const codestreams = boxesOf(bytes).filter(({ type }) => type === 'jp2c');
  return codestreams.slice(1).map(({ data }) => data);
}

export const iconSizes = (bytes: Uint8Array): Uint8Array[] =>
  viewOf(bytes).getUint16(4, true) > 1 ? [bytes] : [];

/** One file may simply follow another. */
export function pnmPages(bytes: Uint8Array): Uint8Array[] {
  const header = readPnmHeader(bytes)!;
  const rest = bytes.subarray(header.start + sampleBytes(header));
  const next = rest.indexOf('P'.charCodeAt(0));
  return next >= 0 && readPnmHeader(rest.subarray(next)) ? [rest.subarray(next)] : [];
}
