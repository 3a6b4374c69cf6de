// Made by `npm run plugins` from tooling/first-party/list.js.

export const UNITS = {
  meta: 'Meta-Code',
  text: 'Text-Code',
  image: 'Image-Code',
  audio: 'Audio-Code',
  video: 'Video-Code',
  mixed: 'Mixed-Code',
  data: 'Data-Code',
  instance: 'Instance-Code',
};

export const EXTRACTORS = [
  { name: '@iscc-kit/extractors', provides: 'type detection and text formats', types: /^text\/(?!rtf)|[/+](?:xml|json|rfc822|related|mbox)$/ },
  { name: '@iscc-kit/extractor-archive', provides: 'the files inside archives', types: /^application\/(?:zip|x-tar|gzip|warc)$/, onlyParts: true },
  { name: '@iscc-kit/extractor-av', provides: 'audio and video', types: /^(?:audio|video)\/|\/(?:ogg|mxf|vnd\.rn-realmedia|x-shockwave-flash)$/ },
  { name: '@iscc-kit/extractor-office', provides: 'office documents, EPUB and RTF', types: /document\.|\/(?:vnd\.ms-|msword|epub|rtf|x-cfb|x-ibooks|x-ooxml)/ },
  { name: '@iscc-kit/extractor-pdf', provides: 'PDF', types: /^application\/pdf$/ },
  { name: '@iscc-kit/extractor-pdfium', provides: 'PDF', types: /^application\/pdf$/ },
  { name: '@iscc-kit/extractor-image', provides: 'image formats', types: /^image\// },
];
