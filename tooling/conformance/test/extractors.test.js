/** Our extractors pass the checks that we ask of anyone's. That of audio and video has them among its own tests. */
import image from '@iscc-kit/extractor-image';
import office from '@iscc-kit/extractor-office';
import pdf from '@iscc-kit/extractor-pdf';
import pdfium from '@iscc-kit/extractor-pdfium';
import texts from '@iscc-kit/extractors';
import { checkExtractor } from '@iscc-kit/test-kit';
import { describeWith, readShared } from '@iscc-kit/testing';

const TEXT = 'Grüße aus 東京';
const OOXML = 'application/vnd.openxmlformats-officedocument';

const written = (name, mediaType, source, more) => ({
  name,
  mediaType,
  bytes: Buffer.from(source),
  text: TEXT,
  ...more,
});
const shared = (types) =>
  Object.entries(types).map(([path, mediaType]) => ({
    name: path.split('/').at(-1),
    bytes: readShared(path),
    mediaType,
  }));

// The first use of a decoder loads it, on a machine that other tests keep busy.
const OPTIONS = { seconds: 100 };

test('@iscc-kit/extractors', async () => {
  await checkExtractor(
    texts,
    [
      written('a.txt', 'text/plain', TEXT),
      written('wide.txt', 'text/plain', Buffer.from(`\ufeff${TEXT}`, 'utf16le')),
      written('legacy.txt', 'text/plain', [0x93, 0x8c, 0x8b, 0x9e], {
        text: '東京',
        encoding: 'shift_jis',
      }),
      written('a.md', 'text/markdown', '# Grüße\n\n*aus* [東京](x)'),
      written(
        'a.html',
        'text/html',
        '<!DOCTYPE html><title>Card</title><p>Gr&uuml;ße <b>aus</b> 東京',
        { metadata: { name: 'Card' } },
      ),
      written('a.xml', 'application/xml', `<?xml version="1.0"?><a b="c">${TEXT}</a>`),
      written('a.csv', 'text/csv', 'a,b\n1,2\n', { text: undefined }),
      written('a.json', 'application/json', `{"a":"${TEXT}"}`, { text: undefined }),
    ],
    OPTIONS,
  );
});

describeWith('shared', 'on real files', () => {
  test.each([pdf, pdfium])('$name', async (extractor) => {
    await checkExtractor(
      extractor,
      shared({ 'vectors/documents/report.pdf': 'application/pdf' }),
      OPTIONS,
    );
  });

  test('@iscc-kit/extractor-office', async () => {
    await checkExtractor(
      office,
      shared({
        'vectors/documents/report.docx': `${OOXML}.wordprocessingml.document`,
        'vectors/documents/report.doc': 'application/msword',
        'vectors/documents/report.epub': 'application/epub+zip',
        'vectors/documents/report.rtf': 'application/rtf',
        'samples/text/demo.odt': 'application/vnd.oasis.opendocument.text',
        'samples/text/demo.xlsx': `${OOXML}.spreadsheetml.sheet`,
        'samples/text/demo.pptx': `${OOXML}.presentationml.presentation`,
        'samples/text/demo.xls': 'application/vnd.ms-excel',
        'samples/text/demo.ppt': 'application/vnd.ms-powerpoint',
      }),
      OPTIONS,
    );
  });

  test('@iscc-kit/extractor-image', async () => {
    await checkExtractor(
      image,
      shared({
        'samples/image/demo.jpg': 'image/jpeg',
        'samples/image/demo.png': 'image/png',
        'samples/image/demo.gif': 'image/gif',
        'samples/image/demo.tif': 'image/tiff',
        'samples/image/demo.bmp': 'image/bmp',
        'samples/image/demo.psd': 'image/vnd.adobe.photoshop',
      }),
      OPTIONS,
    );
  });
});
