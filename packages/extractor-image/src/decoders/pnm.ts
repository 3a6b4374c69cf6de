/** The samples of the Netpbm formats, scaled to 8 bits as Pillow scales them. */
import { rasterFromCmyk } from '@iscc-kit/normalize/pixels';
import type { Limits, Raster, Warning } from '@iscc-kit/registry';
import { viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { type PnmHeader, readPnmHeader, sampleBytes } from '../containers/pnm.ts';
import { cutOff, damaged, unsupported } from '../errors.ts';
import { checkPixelCount } from '../header.ts';
import type { Decoded } from '../picture.ts';

const [LINE_FEED, RETURN, SPACE, HASH, ZERO] = [0x0a, 0x0d, 0x20, 0x23, 0x30];

function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 === 1 ? rounded - 1 : rounded;
}

/** The byte for each value. Pillow holds deep grey in 16 bits, of which the high byte counts. */
function levelsOf({ maximum, channels, storage }: PnmHeader): Uint8Array {
  if (storage === 'digits') return Uint8Array.of(255, 0);
  const isDeepGrey = channels === 1 && maximum > 255;
  return Uint8Array.from({ length: maximum + 1 }, (_, value) =>
    isDeepGrey
      ? roundHalfEven((value / maximum) * 65_535) >> 8
      : roundHalfEven((value / maximum) * 255),
  );
}

function readText(body: Uint8Array, header: PnmHeader, data: Uint8Array): void {
  const levels = levelsOf(header);
  const isDigit = (at: number) => body[at]! >= ZERO && body[at]! <= ZERO + 9;
  let at = 0;
  for (let to = 0; to < data.length;) {
    if (at >= body.length) throw cutOff();
    if (body[at] === HASH) {
      while (at < body.length && body[at] !== LINE_FEED && body[at] !== RETURN) at++;
    } else if (isDigit(at)) {
      let value = body[at++]! - ZERO;
      // The digits of a PBM need no space between them.
      while (header.storage === 'numbers' && isDigit(at)) value = 10 * value + body[at++]! - ZERO;
      data[to++] = levels[value] ?? damaged(`a sample is ${value}, which is over its maximum`);
    } else if (body[at++]! > SPACE) damaged('a sample is not a number');
  }
}

function readBits(body: Uint8Array, { width, height }: PnmHeader, data: Uint8Array): void {
  const stride = Math.ceil(width / 8);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      data[to++] = body[y * stride + (x >> 3)]! & (0x80 >> (x & 7)) ? 0 : 255;
    }
  }
}

function readIntegers(body: Uint8Array, header: PnmHeader, data: Uint8Array): void {
  if (header.maximum === 255) return data.set(body.subarray(0, data.length));
  const levels = levelsOf(header);
  const isWide = header.maximum > 255;
  for (let at = 0; at < data.length; at++) {
    data[at] = levels[isWide ? (body[2 * at]! << 8) | body[2 * at + 1]! : body[at]!] ?? 255;
  }
}

/**
 * A PFM doesn't say what white is. Pillow takes 255 and most other programs 1, so we take 1 where
 * Pillow would see only black. The bottom row comes first.
 */
function readFloats(body: Uint8Array, header: PnmHeader, data: Uint8Array): Warning[] {
  const view = viewOf(body);
  const sample = (at: number) => view.getFloat32(4 * at, header.maximum < 0);
  let [brightest, areBytes] = [0, true];
  for (let at = 0; at < data.length; at++) {
    const value = sample(at);
    if (value > brightest) brightest = value;
    if (value !== (value & 255)) areBytes = false;
  }
  const [scale, rounding] = brightest < 2 ? [255, 0.5] : [1, 0];
  const stride = header.width * header.channels;
  for (let from = 0, row = data.length - stride; row >= 0; row -= stride) {
    for (let x = 0; x < stride; x++) {
      data[row + x] = Math.max(0, Math.min(255, sample(from++) * scale + rounding));
    }
  }
  if (brightest < 2 || areBytes) return [];
  const message = "The PFM doesn't say how bright white is, so 255 was taken for it.";
  return [{ code: 'CONTENT_UNCERTAIN', message }];
}

export function decodePnm(bytes: Uint8Array, limits: Limits): Decoded {
  const header = readPnmHeader(bytes) ?? damaged('its header is not that of a Netpbm image');
  checkPixelCount(header, limits);
  const { width, height, channels, storage } = header;
  const isCmyk = header.tupleType?.startsWith('CMYK') && (channels === 4 || channels === 5);
  if (channels > 4 && !isCmyk) unsupported(`it has ${channels} channels`);
  const body = bytes.subarray(header.start);
  if (body.length < sampleBytes(header)) throw cutOff();

  const data = new Uint8Array(width * height * channels);
  let warnings: Warning[] = [];
  if (storage === 'floats') warnings = readFloats(body, header, data);
  else if (storage === 'integers') readIntegers(body, header, data);
  else if (storage === 'bits') readBits(body, header, data);
  else readText(body, header, data);
  const raster = isCmyk
    ? rasterFromCmyk({ width, height, channels, data })
    : { width, height, channels: channels as Raster['channels'], data };
  return { raster, warnings };
}
