import { isFeatureless, parse } from '@iscc-kit/codec';
import extractor from '@iscc-kit/extractor-image';
import { imageCode } from '@iscc-kit/image';
import { contentIdImage, imageNormalize } from '@iscc-kit/image/v1';
import { normalizePixels } from '@iscc-kit/normalize/pixels';
import { describeWith, readShared, readSharedJson } from '@iscc-kit/testing';
import { extract, fileOf, rasterOf } from './extract.js';

const codeOf = (raster, trim) => imageCode(normalizePixels(raster, { trim }), { bits: 256 }).iscc;

describeWith('shared', 'image files', () => {
  const vectors = Object.entries(readSharedJson('vectors/images/expected.json'));
  test.each(vectors)('%s', async (name, expected) => {
    const bytes = readShared(`vectors/images/${name}`);
    const { content, warnings } = await extract(bytes);
    expect(warnings).toEqual([]);
    expect({
      isoPixels: Buffer.from(normalizePixels(content.raster)).toString('hex'),
      iso: codeOf(content.raster),
      isoExactTrim: codeOf(content.raster, 'exact'),
      featureless: isFeatureless(codeOf(content.raster)),
      v1: contentIdImage(await rasterOf(bytes, 'v1')),
    }).toEqual(expected);
  });

  test.each(['jpg', 'png', 'gif', 'tif', 'bmp', 'psd'])('demo.%s', async (extension) => {
    const path = `image/demo.${extension}`;
    const expected = readSharedJson('samples/expected.json')[path];
    const { content, metadata, warnings } = await extract(readShared(`samples/${path}`));
    expect(codeOf(content.raster)).toBe(expected.content);
    expect(warnings).toEqual([]);
    const stated = ['name', 'creator', 'width', 'height'].filter((key) => key in expected);
    for (const key of stated) expect(metadata[key]).toBe(expected[key]);
  });

  const faults = Object.entries(readSharedJson('vectors/faults/expected.json')).filter(
    ([path, { content }]) => path.startsWith('images/') && content && !path.includes('megapixel'),
  );
  test.each(faults)('%s', async (path, expected) => {
    const bytes = readShared(`vectors/faults/${path}`);
    const mediaType = await extractor.sniff(fileOf(bytes));
    const { content, metadata, warnings } = await extract(bytes, { mediaType });
    const [ours, theirs] = [codeOf(content.raster), expected.content].map((one) => parse(one).body);
    const differing = [...ours].map((byte, at) => (byte ^ theirs[at]).toString(2)).join('');
    expect(differing.replaceAll('0', '').length).toBeLessThanOrEqual(expected.within ?? 0);
    expect([metadata.name, warnings]).toEqual([expected.name, []]);
  });

  const suite = readSharedJson('conformance/v1/test_data.json');
  describe.each([
    ['content_id_image', (raster, partial) => contentIdImage(raster, { partial })],
    ['image_normalize', imageNormalize],
  ])('official v1 %s', (name, run) => {
    const cases = Object.entries(suite[name]).filter(([key]) => key !== 'required');
    test.each(cases)('%s', async (_, { inputs: [file, partial], outputs }) => {
      const raster = await rasterOf(readShared(`conformance/v1/${file}`), 'v1');
      expect(run(raster, partial)).toEqual(outputs);
    });
  });
});
