/** Photoshop's layers, which the finished picture merges or hides. */
import { indexOfText } from '@iscc-kit/extractor-common/internal/bytes';
import { readerOf } from '../containers/boxes.ts';
import { readTiff } from '../containers/tiff.ts';

const LAYERS_TAG = 37_724;

const lengthSizeOf = (psd: Uint8Array) => (psd[5] === 2 ? 8 : 4);

/** The part of a PSD that has its layers and masks. */
export function layerSectionOf(bytes: Uint8Array): Uint8Array {
  const lengthSize = lengthSizeOf(bytes);
  const resources = 30 + readerOf(bytes, 26)(4);
  const start = resources + 4 + readerOf(bytes, resources)(4);
  const length = readerOf(bytes, start)(lengthSize);
  return bytes.subarray(start + lengthSize, start + lengthSize + length);
}

/** A lone layer is the picture itself. */
export function psdLayers(bytes: Uint8Array): Uint8Array[] {
  const [section, lengthSize] = [layerSectionOf(bytes), lengthSizeOf(bytes)];
  if (section.length < lengthSize + 2) return [];
  // Layers of 16 or 32 bits are in a block of their own, after an empty list.
  const isListed = readerOf(section)(lengthSize) > 0;
  const block = isListed
    ? -1
    : Math.max(...['Lr16', 'Lr32'].map((key) => indexOfText(section, key)));
  if (!isListed && block < 0) return [];
  const count = readerOf(section, (isListed ? 0 : block + 4) + lengthSize)(2);
  // The count has a sign, which says whether the picture is transparent.
  return Math.abs((count << 16) >> 16) > 1 ? [section] : [];
}

export function tiffLayers(bytes: Uint8Array): Uint8Array[] {
  const layers = readTiff(bytes, (directory) => directory.bytes(LAYERS_TAG));
  return layers ? [layers] : [];
}
