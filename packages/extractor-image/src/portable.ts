/** The parts that need no Node, for an extractor with other decoders. */
export { latin1, viewOf } from './bytes.ts';
export { createImageExtractor } from './extractor.ts';
export { decodeGif } from './gif.ts';
export { checkPixelCount, cutOff, type Header, readBmpHeader, readPsdHeader } from './header.ts';
export { readExif } from './metadata/exif.ts';
export type { Decoded, Picture, PictureReader } from './picture.ts';
