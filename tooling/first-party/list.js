/**
 * Our own plugins. `npm run plugins` makes every other list from this one.
 *
 * - `types`: the media types for which a warning names the package.
 * - `onlyParts: true`: it gives those types no Content-Code, so a record is complete without it.
 * - `external`: its libraries with native code or data files, which the command can't bundle.
 * - `inCommand: false`: the command doesn't come with it.
 */

export const UNITS = [
  { name: 'meta', provides: 'Meta-Code' },
  { name: 'text', provides: 'Text-Code' },
  { name: 'image', provides: 'Image-Code' },
  { name: 'audio', provides: 'Audio-Code' },
  { name: 'video', provides: 'Video-Code' },
  { name: 'mixed', provides: 'Mixed-Code' },
  { name: 'data', provides: 'Data-Code' },
  { name: 'instance', provides: 'Instance-Code', external: ['@napi-rs/blake-hash'] },
];

/** The later one wins. So the general one stands first, and of two for one format the better last. */
export const EXTRACTORS = [
  {
    name: 'extractors',
    provides: 'type detection and text formats',
    types: /^text\/(?!rtf)|[/+](?:xml|json|rfc822|related|mbox)$/,
  },
  {
    name: 'extractor-archive',
    provides: 'the files inside archives',
    types: /^application\/(?:zip|x-tar|gzip|warc)$/,
    onlyParts: true,
  },
  {
    name: 'extractor-av',
    provides: 'audio and video',
    types: /^(?:audio|video)\/|\/(?:ogg|mxf|vnd\.rn-realmedia|x-shockwave-flash)$/,
  },
  {
    name: 'extractor-office',
    provides: 'office documents, EPUB and RTF',
    types: /document\.|\/(?:vnd\.ms-|msword|epub|rtf|x-cfb|x-ibooks|x-ooxml)/,
  },
  { name: 'extractor-pdf', provides: 'PDF', types: /^application\/pdf$/, inCommand: false },
  {
    name: 'extractor-pdfium',
    provides: 'PDF',
    types: /^application\/pdf$/,
    external: ['@embedpdf/pdfium'],
  },
  {
    name: 'extractor-image',
    provides: 'image formats',
    types: /^image\//,
    external: ['sharp', '@imagemagick/magick-wasm'],
  },
];

/** The command's libraries with native code that no plugin brings. */
export const OTHER_EXTERNALS = [{ name: 'catalog', external: ['@photostructure/sqlite'] }];
