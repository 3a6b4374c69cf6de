/** ImageMagick, for the formats that sharp lacks. It is large, so it is optional and loads late. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { rasterFromCmyk } from '@iscc-kit/normalize/pixels';
import type { Limits, Raster, Requirement, Warning } from '@iscc-kit/registry';
import type * as Magick from '@imagemagick/magick-wasm';
import { noContentCode } from '@iscc-kit/registry';
import type { Jp2Header } from '../containers/jp2.ts';
import { damaged, flawed, unsupported } from '../errors.ts';
import { checkPixelCount, type Header } from '../header.ts';

const PACKAGE = '@imagemagick/magick-wasm';
const REMEDY = `npm install ${PACKAGE}`;
const INSTALL = `Run "${REMEDY}". If the program is bundled, keep ${PACKAGE} external`;
const CUT_OFF = /end.of.file|insufficient image data|not enough pixel data/i;
/** Complaints about what the decoders lack, where the file may well be sound. */
const LACKING = /unsupported|not ?supported|no ?decod|delegate/i;
const OUT_OF_MEMORY = /memory|alloc|ResourcesExhausted|ExceedsLimit/i;
/** The pixels leave WebAssembly's memory in bands of this many, so that it holds no second copy. */
const BAND_PIXELS = 2 ** 22;

export type MagickFormat = 'PSD' | 'HEIC' | 'AVIF' | 'JP2' | 'J2K' | 'JXL';

export function findModule(): string | undefined {
  try {
    // A CommonJS bundle has an empty `import.meta`.
    return createRequire(import.meta.url ?? __filename).resolve(`${PACKAGE}/magick.wasm`);
  } catch {
    return undefined;
  }
}

export const magickRequirement = (): Requirement => ({
  name: PACKAGE,
  provides: 'HEIC, PSD, JPEG 2000 and JPEG XL images',
  found: findModule() !== undefined,
  remedy: REMEDY,
});

export interface Library {
  readonly magick: typeof Magick;
  /** Threads that share it also share the work of optimising it. */
  readonly compiled: WebAssembly.Module;
}

let loading: Promise<Library> | undefined;

/** `source` is the module's path, or the module that another thread has compiled. */
async function load(source: string | WebAssembly.Module): Promise<Library> {
  try {
    const magick = await import('@imagemagick/magick-wasm');
    const compiled =
      typeof source === 'string' ? await WebAssembly.compile(await readFile(source)) : source;
    await magick.initializeImageMagick(compiled);
    return { magick, compiled };
  } catch (cause) {
    const reason = `The library ${PACKAGE} failed to load (${messageOf(cause)}).`;
    throw new IsccError('PLUGIN_FAILED', reason, { remedy: INSTALL, cause });
  }
}

export const loadMagick = (source: string | WebAssembly.Module) => (loading ??= load(source));

/** What a JPEG 2000 states. ImageMagick knows its alpha only if a box names it, and never CMYK. */
type Stated = Partial<Pick<Jp2Header, 'channels' | 'isCmyk'>>;

/** The first `channels` channels, as `mapping` names them or else as they are stored. */
function samplesOf(image: Magick.IMagickImage, channels: number, mapping?: string): Uint8Array {
  const { width, height } = image;
  const data = new Uint8Array(width * height * channels);
  const step = mapping?.length ?? image.channelCount;
  const rows = Math.ceil(BAND_PIXELS / width);
  image.getPixels((pixels) => {
    for (let top = 0; top < height; top += rows) {
      const area = [0, top, width, Math.min(rows, height - top)] as const;
      const band = mapping ? pixels.toByteArray(...area, mapping) : pixels.getArea(...area);
      if (!band) damaged('it has no pixels');
      let to = top * width * channels;
      if (step === channels) {
        data.set(band, to);
        continue;
      }
      for (let from = 0; from < band.length; from += step) {
        for (let c = 0; c < channels; c++) data[to++] = band[from + c]!;
      }
    }
  });
  return data;
}

export function rasterOf(
  image: Magick.IMagickImage,
  { ColorSpace }: typeof Magick,
  stated: Stated,
): Raster {
  const size = { width: image.width, height: image.height };
  if (image.colorSpace === ColorSpace.CMYK || (stated.isCmyk && image.channelCount >= 4)) {
    return rasterFromCmyk({ ...size, channels: 4, data: samplesOf(image, 4) });
  }
  const { Lab, Rec601YCbCr, YCbCr, YUV } = ColorSpace;
  const spaces: Magick.ColorSpace[] = [Lab, Rec601YCbCr, YCbCr, YUV];
  if (spaces.includes(image.colorSpace)) image.colorSpace = ColorSpace.sRGB;
  if (image.hasAlpha) return { ...size, channels: 4, data: samplesOf(image, 4, 'RGBA') };
  // Pillow takes the last of two or four channels for alpha.
  const { channels } = stated;
  if ((channels === 2 || channels === 4) && image.channelCount >= channels) {
    return { ...size, channels, data: samplesOf(image, channels) };
  }
  return { ...size, channels: 3, data: samplesOf(image, 3, 'RGB') };
}

function refused(cause: unknown): never {
  if (cause instanceof IsccError) throw cause;
  if (OUT_OF_MEMORY.test(messageOf(cause))) unsupported('its decoder ran out of memory');
  return LACKING.test(messageOf(cause)) ? unsupported(cause) : damaged(cause);
}

/** Lends `use` an empty image, the settings to read it with, and a list that collects the decoder's complaints. */
export function withImage<T>(
  magick: typeof Magick,
  format: MagickFormat,
  use: (image: Magick.IMagickImage, settings: Magick.MagickReadSettings, complaints: string[]) => T,
): T {
  // Naming the format keeps ImageMagick's many other decoders away from the file.
  const settings = new magick.MagickReadSettings({ format, frameIndex: 0, frameCount: 1 });
  // Pillow takes the samples as they are stored.
  settings.setDefine('psd:alpha-unblend', 'off');
  const image = magick.MagickImage.create();
  const complaints: string[] = [];
  image.onWarning = ({ error }) => complaints.push(error.message);
  try {
    return use(image, settings, complaints);
  } catch (cause) {
    return refused(cause);
  } finally {
    image.dispose();
  }
}

/** The first image of a file, which in a PSD is all layers merged. A HEIC comes out upright. */
export async function decodeWithMagick(
  bytes: Uint8Array,
  format: MagickFormat,
  header: Header & Stated,
  limits: Limits,
): Promise<{ raster?: Raster; warnings: Warning[] }> {
  const path = findModule();
  if (path === undefined) {
    const reason = `${format} images need a decoder that is not installed.`;
    return { warnings: [noContentCode(reason, { code: 'PLUGIN_MISSING', remedy: INSTALL })] };
  }
  const { magick } = await loadMagick(path);
  return withImage(magick, format, (image, settings, complaints) => {
    if (header.width === 0) {
      image.ping(bytes, settings);
      checkPixelCount(image, limits);
    }
    image.read(bytes, settings);
    const fatal = complaints.find((complaint) => CUT_OFF.test(complaint));
    if (fatal) damaged(fatal);
    const flaw = complaints.find((complaint) => !/profile|xmp|exif|icc/i.test(complaint));
    const orientation = (format === 'JXL' && image.orientation) || 1;
    const raster = { ...rasterOf(image, magick, header), orientation };
    return { raster, warnings: flaw ? [flawed(flaw)] : [] };
  });
}
