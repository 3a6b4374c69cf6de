/** What the web page's reader needs to take a file apart for the browser's decoders. */
export { bareJpeg } from './bare-jpeg.ts';
export { readHeif } from './heif.ts';
export { readJp2Header } from './jp2.ts';
export { chunksOf } from './png.ts';
export { readTiffHeader } from './tiff.ts';
