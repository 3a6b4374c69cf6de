import images from '@iscc-kit/extractor-image';
import image from '@iscc-kit/image';
import { describeWith } from '@iscc-kit/testing';
import { createIscc } from 'iscc-kit';
import { contentIdImage } from 'iscc-kit/v1';
import sharp from 'sharp';
import { startSite } from './browser.js';

function pictureAs(format) {
  const samples = Buffer.alloc(64 * 48 * 3).map((_, at) => (at * at) % 251);
  return sharp(samples, { raw: { width: 64, height: 48, channels: 3 } })
    .toFormat(format)
    .toBuffer();
}

describeWith('chromium', 'the packages on a site of their own', () => {
  let site;
  beforeAll(async () => {
    site = await startSite(new URL('library', import.meta.url));
  });
  afterAll(() => site?.close());

  test('bring nothing of Node into the bundle', () => {
    expect(site.buildLog).not.toMatch(/externalized|sharp|magick/i);
  });

  describe.each(['the main thread', 'a worker'])('in %s', (place) => {
    const call = (name, bytes) =>
      site.page.evaluate(
        ([where, request]) => window.callIn[where](request),
        [place, { name, base64: bytes.toString('base64') }],
      );

    test.each(['jpeg', 'png', 'webp', 'gif'])('a %s has the codes of Node', async (format) => {
      const bytes = await pictureAs(format);
      const inNode = await createIscc({ plugins: [images, image] }).identify(bytes);
      const { units, extractor } = await call('identify', bytes);
      expect([units.length, units]).toEqual([1, inNode.units]);
      expect([extractor.name, inNode.extractor.name]).toEqual([
        '@iscc-kit/extractor-image#browser',
        '@iscc-kit/extractor-image',
      ]);
      expect(await call('contentIdImage', bytes)).toBe(await contentIdImage(bytes));
    });

    test('a TIFF gets a warning that suits any site', async () => {
      const { warnings } = await call('identify', await pictureAs('tiff'));
      expect(warnings.find(({ message }) => message.includes('TIFF'))).toEqual({
        code: 'PLUGIN_MISSING',
        subject: 'Content-Code',
        reason: "This browser can't decode TIFF images.",
        remedy: 'Read the file in Node, or save it as PNG or JPEG',
        message: expect.stringMatching(/^No Content-Code: this browser/),
      });
    });

    test('no warning advises installing the extractor that is there', async () => {
      const { warnings } = await call('identify', Buffer.of(1, 2, 3, 0));
      const advice = warnings.map(({ message }) => message).join();
      expect(advice).toContain('@iscc-kit/extractor-office');
      expect(advice).not.toContain('@iscc-kit/extractor-image');
    });

    test('iscc-kit/v1 says why a TIFF has no code', async () => {
      const { message } = await call('contentIdImage', await pictureAs('tiff'));
      expect(message).toContain("This browser can't decode TIFF images");
    });

    test.each(['png', 'avif'])('without decoders, a %s is not called damaged', async (format) => {
      expect(await call('identifyWithoutDecoders', await pictureAs(format))).toEqual({
        error: 'UNSUPPORTED',
        message: expect.stringContaining('createImageBitmap'),
      });
    });
  });
});
