/** What cameras and phones put after a photo. Previews are no extras, and gain maps and depth maps are traits. */
import { indexOfText, latin1, startsWith, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { boxesOf } from '@iscc-kit/extractor-common/internal/boxes';
import { Directory } from '../containers/directory.ts';
import { MARKERS, segmentsOf } from '../containers/jpeg.ts';
import { cutOff } from '../errors.ts';

/** How a video, a sound and an archive start: MP4, WAV, ZIP, RAR and 7z. */
const APPENDED = ['ftyp', 'WAVEfmt ', 'PK\x03\x04', 'Rar!\x1a', '7z\xbc\xaf'];

function fromFirstFile(trailer: Uint8Array): Uint8Array[] {
  const starts = APPENDED.map((start) => indexOfText(trailer, start)).filter((at) => at >= 0);
  return starts.length > 0 ? [trailer.subarray(Math.min(...starts))] : [];
}

export function trailerOf(bytes: Uint8Array): Uint8Array {
  const last = [...segmentsOf(bytes)].at(-1);
  const end = last?.marker === MARKERS.end ? last.whole.byteOffset - bytes.byteOffset + 2 : 0;
  return bytes.subarray(end);
}

export const jpegAppendix = (bytes: Uint8Array) => fromFirstFile(trailerOf(bytes));

/** Google's video has a box of its own, and Samsung's is among its other data. */
export function heifVideo(bytes: Uint8Array): Uint8Array[] {
  const boxes = boxesOf(bytes);
  const isOwn = ({ type, offset }: (typeof boxes)[number]) =>
    offset === 0 || /meta|moov|mdat|free/.test(type);
  const start = boxes.find((box) => !isOwn(box))?.offset;
  return start === undefined ? [] : fromFirstFile(bytes.subarray(start));
}

const APP2 = 0xe2;
const PICTURE_ENTRIES = 0xb002;
const ENTRY_BYTES = 16;
/** The class of the frames of a panorama, a stereo pair or a series of angles (CIPA DC-007). */
const MULTI_FRAME = 2;
/** A picture of no class is a further one, unless its metadata says that it serves the first. */
const NO_CLASS = 0;
const MAP_LABELS = ['hdr-gain-map', 'HDRGainMap', 'iso:ts:21496', 'pixeldatainfo', 'depthmap'];

function listsViews(index: Uint8Array, bytes: Uint8Array): boolean {
  const entries = new Directory(index).bytes(PICTURE_ENTRIES) ?? new Uint8Array();
  for (let at = ENTRY_BYTES; at + ENTRY_BYTES <= entries.length; at += ENTRY_BYTES) {
    const attributes = viewOf(entries).getUint32(at, latin1(index, 0, 2) === 'II');
    const kind = (attributes >> 16) & 0xff;
    if (kind === MULTI_FRAME) return true;
    if (kind === NO_CLASS && MAP_LABELS.every((label) => indexOfText(bytes, label) < 0))
      return true;
  }
  return false;
}

export function jpegViews(bytes: Uint8Array): Uint8Array[] {
  const index = [...segmentsOf(bytes)].find(
    ({ marker, data }) => marker === APP2 && startsWith(data, 'MPF\0'),
  );
  try {
    return index && listsViews(index.data.subarray(4), bytes) ? [trailerOf(bytes)] : [];
  } catch {
    throw cutOff();
  }
}
