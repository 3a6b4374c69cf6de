/** The parts that need no Node, for an extractor with other decoders. */
export { latin1, viewOf } from './bytes.ts';
export { readBmpHeader } from './containers/bmp.ts';
export { readPsdHeader } from './containers/psd.ts';
export { decodeGif } from './decoders/gif.ts';
export { cutOff } from './errors.ts';
export { createImageExtractor } from './extractor.ts';
export { checkPixelCount, type Header } from './header.ts';
export { readExif } from './metadata/exif.ts';
export type { Decoded, Picture, PictureReader } from './picture.ts';
