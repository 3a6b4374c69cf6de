/** What an image file holds beside its first picture. None of it is decoded, so only equal bytes agree. */
import type { Extra } from '@iscc-kit/registry';
import { concat } from '@iscc-kit/extractor-common/internal/bytes';
import { heifCollection } from '../containers/heif.ts';
import { PNM_TYPES } from '../containers/pnm.ts';
import { gifAnimation } from '../decoders/gif.ts';
import { ICO, SVG } from '../signatures.ts';
import { heifSequence, jxlAnimation, pngAnimation, webpAnimation } from './animations.ts';
import { heifVideo, jpegAppendix, jpegViews } from './appended.ts';
import { psdLayers, tiffLayers } from './layers.ts';
import { iconSizes, jp2Pages, pnmPages, tiffPages } from './pages.ts';

/** Each finds the pieces of the file that go by its name, or none. */
type Finders = Record<string, (bytes: Uint8Array) => Uint8Array[]>;

const HEIF: Finders = {
  frames: heifSequence,
  'further pictures': heifCollection,
  video: heifVideo,
};

const FINDERS: Record<string, Finders> = {
  'image/jpeg': { 'further pictures': jpegViews, 'video or appended files': jpegAppendix },
  'image/png': { frames: pngAnimation },
  'image/gif': { frames: gifAnimation },
  'image/webp': { frames: webpAnimation },
  'image/jxl': { frames: jxlAnimation },
  'image/avif': HEIF,
  'image/heic': HEIF,
  'image/tiff': { pages: tiffPages, layers: tiffLayers },
  'image/jp2': { pages: jp2Pages },
  'image/vnd.adobe.photoshop': { layers: psdLayers },
  [ICO]: { 'icon sizes': iconSizes },
  // Pixels hold neither a drawing's fine detail nor its animation, links and scripts.
  [SVG]: { 'vector shapes': (bytes) => [bytes] },
  ...Object.fromEntries(PNM_TYPES.map((type) => [type, { pages: pnmPages }])),
};

export function* extrasOf(bytes: Uint8Array, mediaType: string): Generator<Extra> {
  for (const [what, find] of Object.entries(FINDERS[mediaType] ?? {})) {
    const pieces = find(bytes);
    if (pieces.length > 0) yield { kind: 'data', what, bytes: concat(pieces) };
  }
}

/** The other extras are parts or other forms of the first picture. */
const OTHER_PICTURES = ['pages', 'frames', 'further pictures', 'video'];

export const omissionsOf = (bytes: Uint8Array, mediaType: string): string[] =>
  OTHER_PICTURES.filter((what) => FINDERS[mediaType]?.[what]?.(bytes).length).map((what) =>
    what === 'pages' || what === 'frames' ? `further ${what}` : what,
  );
