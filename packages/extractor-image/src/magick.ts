/** ImageMagick, for the formats that sharp lacks. It is large, so it is optional and loads late. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { rasterFromCmyk } from '@iscc-kit/normalize/pixels';
import type { Raster, Requirement, Warning } from '@iscc-kit/registry';
import type * as Magick from '@imagemagick/magick-wasm';
import { damaged } from './decode.ts';

const PACKAGE = '@imagemagick/magick-wasm';
const REMEDY = `npm install ${PACKAGE}`;
const CUT_OFF = /end.of.file|insufficient image data|not enough pixel data/i;

type Format = 'BMP' | 'PSD' | 'HEIC';

function findModule(): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(`${PACKAGE}/magick.wasm`);
  } catch {
    return undefined;
  }
}

export const magickRequirement = (): Requirement => ({
  name: PACKAGE,
  provides: 'BMP, PSD and HEIC images',
  found: findModule() !== undefined,
  remedy: REMEDY,
});

let loading: Promise<typeof Magick> | undefined;

async function load(path: string): Promise<typeof Magick> {
  try {
    const magick = await import('@imagemagick/magick-wasm');
    await magick.initializeImageMagick(await readFile(path));
    return magick;
  } catch (cause) {
    const message = `The library ${PACKAGE} failed to load (${messageOf(cause)}). Run "${REMEDY}".`;
    throw new IsccError('PLUGIN_FAILED', message, { cause });
  }
}

function rasterOf(
  image: Magick.IMagickImage,
  { ColorSpace }: typeof Magick,
  alpha: boolean,
): Raster {
  const { width, height } = image;
  const samples = (mapping: string) =>
    image.getPixels((pixels) => pixels.toByteArray(0, 0, width, height, mapping)) ??
    damaged('it has no pixels');
  if (image.colorSpace === ColorSpace.CMYK) {
    return rasterFromCmyk({ width, height, channels: 4, data: samples('CMYK') });
  }
  if (image.colorSpace === ColorSpace.Lab) image.colorSpace = ColorSpace.sRGB;
  return alpha && image.hasAlpha
    ? { width, height, channels: 4, data: samples('RGBA') }
    : { width, height, channels: 3, data: samples('RGB') };
}

/** The first image of a file, which in a PSD is all layers merged. A HEIC comes out upright. */
export async function decodeWithMagick(
  bytes: Buffer,
  format: Format,
  mayHaveAlpha = true,
): Promise<{ raster?: Raster; warnings: Warning[] }> {
  const path = findModule();
  if (path === undefined) {
    const message = `No Content-Code: ${format} images need a decoder that is not installed. Run "${REMEDY}".`;
    return { warnings: [{ code: 'PLUGIN_MISSING', message }] };
  }
  const magick = await (loading ??= load(path));
  // Naming the format keeps ImageMagick's many other decoders away from the file.
  const settings = new magick.MagickReadSettings({ format, frameIndex: 0, frameCount: 1 });
  // Pillow takes the samples as they are stored.
  settings.setDefine('psd:alpha-unblend', 'off');
  settings.setDefine('bmp:ignore-filesize', 'true');
  const image = magick.MagickImage.create();
  const complaints: string[] = [];
  image.onWarning = ({ error }) => complaints.push(error.message);
  try {
    image.read(bytes, settings);
    const fatal = complaints.find((complaint) => CUT_OFF.test(complaint));
    if (fatal) damaged(fatal);
    const flaw = complaints.find((complaint) => !/profile|xmp|exif|icc/i.test(complaint));
    const message = `The image has a flaw, so some pixels may be wrong: ${flaw}.`;
    const warnings: Warning[] = flaw ? [{ code: 'CONTENT_UNCERTAIN', message }] : [];
    return { raster: rasterOf(image, magick, mayHaveAlpha), warnings };
  } catch (cause) {
    return damaged(cause);
  } finally {
    image.dispose();
  }
}
