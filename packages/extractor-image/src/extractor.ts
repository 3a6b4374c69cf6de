import { CONTRACT_VERSION, type Extractor } from '@iscc-kit/registry';
import { goesOnAsText, PNM_EXTENSIONS } from './containers/pnm.ts';
import type { PictureReader } from './picture.ts';
import { RAW_TIFFS } from './raw-types.ts';
import { ICO, MEDIA_TYPES, mediaTypeOf, SVG, isGzip } from './signatures.ts';
import { PCX } from './containers/pcx.ts';
import { isTga, TGA } from './containers/tga.ts';

const DOCUMENT = /^(?:x?html?|md|markdown)$/;

/** An extractor that detects images and reads their metadata, and leaves the pixels to `read`. */
export const createImageExtractor = (name: string, read: PictureReader): Extractor => ({
  kind: 'extractor',
  name,
  contract: CONTRACT_VERSION,
  revision: 4,
  mediaTypes: MEDIA_TYPES,
  extensions: {
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    jpe: 'image/jpeg',
    jfif: 'image/jpeg',
    png: 'image/png',
    gif: 'image/gif',
    webp: 'image/webp',
    tif: 'image/tiff',
    tiff: 'image/tiff',
    avif: 'image/avif',
    avifs: 'image/avif',
    heic: 'image/heic',
    heif: 'image/heic',
    hif: 'image/heic',
    bmp: 'image/bmp',
    psd: 'image/vnd.adobe.photoshop',
    psb: 'image/vnd.adobe.photoshop',
    jp2: 'image/jp2',
    jpf: 'image/jp2',
    jpx: 'image/jp2',
    j2c: 'image/j2c',
    j2k: 'image/j2c',
    jxl: 'image/jxl',
    ico: ICO,
    ...PNM_EXTENSIONS,
    pcx: PCX,
    tga: TGA,
    svg: SVG,
    svgz: SVG,
  },

  async sniff(file) {
    const { head, size, extension } = file;
    if (isGzip(head)) return (await import('./containers/svgz.ts')).isSvgz(head) ? SVG : undefined;
    const type = mediaTypeOf(head) ?? ((await isTga(file)) ? TGA : undefined);
    // A page or a README may well open with an inline drawing.
    if (type === SVG && DOCUMENT.test(extension)) return undefined;
    if (type === 'image/tiff') return RAW_TIFFS.get(extension) ?? type;
    return goesOnAsText(head, size) ? undefined : type;
  },

  async extract(file, options) {
    const { extractImage } = await import('./extract.ts');
    return extractImage(file, options, read);
  },
});
