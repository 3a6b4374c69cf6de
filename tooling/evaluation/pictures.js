/** Real photos, wallpapers and test pictures. */
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import sharp from 'sharp';
import { filesOf } from './sources.js';

sharp.concurrency(1);

export const WALLPAPERS = [
  ['lomiri-wallpapers-16.04', /\.jpg$/],
  ['lomiri-wallpapers-20.04', /\.jpg$/],
  // Those in `abstract` are mostly transparent overlays.
  ['mate-backgrounds', /(nature|desktop)\/.*\.(jpg|png)$|Elephants\.jpg$/],
  ['plasma-workspace-wallpapers', /contents\/images\/.*\.(jpg|png)$/],
  ['ukui-wallpapers', /\.(jpg|png)$/],
];
export const TEST_PICTURES = [
  ['python3-skimage', /skimage\/data\/[^/]*\.(jpg|png)$/],
  ['opencv-doc', /examples\/(data\/[^/]*|text\/scenetext\d+)\.(jpg|png)$/],
];

/** Names under which a package has one picture or scene several times. The first file is taken. */
const SERIES =
  /(?<=wallpapers\/)\w+(?=\/contents)|Ubuntu-Mate|Stripes|motorcycle|chessboard|aloe|leuven|ela_|Suzanne|basketball|rubberwhale|graf|aero|imageText|data\/box|data\/text_/;
const seriesOf = (path) =>
  SERIES.exec(path)?.[0] ??
  basename(path).replace(/^(left|right)(\d?).*/, (_, side, digit) => `stereo ${Boolean(digit)}`);

export function picturesOf(sources) {
  const paths = sources
    .flatMap((source) => filesOf(...source))
    .filter((path) => statSync(path).size > 20_000);
  return new Map(paths.toReversed().map((path) => [seriesOf(path), path]));
}

export async function pixelsOf(image, side) {
  const { data, info } = await image
    .flatten({ background: '#fff' })
    .toColourspace('srgb')
    .resize(side, side, { fit: 'inside', withoutEnlargement: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return {
    ...info,
    open: () =>
      sharp(data, { raw: { width: info.width, height: info.height, channels: info.channels } }),
  };
}

export const jpeg = (image, quality = 85) => image.jpeg({ quality, optimiseCoding: false });
