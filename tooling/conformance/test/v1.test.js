/** The official v1 suite, whole and with its optional functions, through `iscc-kit/v1`. */
import { describeWith, readShared, readSharedJson, sharedPath } from '@iscc-kit/testing';
import * as v1 from 'iscc-kit/v1';

const path = (name) => sharedPath('conformance/v1', name);
const bytes = (name) => readShared(`conformance/v1/${name}`);
const hex = (chunk) => `hex:${Buffer.from(chunk).toString('hex')}`;

const FUNCTIONS = {
  meta_id: (title, extra) => Object.values(v1.metaId(title, extra)),
  content_id_text: (text, partial) => v1.contentIdText(text, { partial }),
  content_id_image: (name, partial) => v1.contentIdImage(path(name), { partial }),
  content_id_mixed: (codes, partial) => v1.contentIdMixed(codes, { partial }),
  data_id: (name) => v1.dataId(bytes(name)),
  instance_id: (name) => Object.values(v1.instanceId(bytes(name))),
  data_chunks: (name) => Array.from(v1.dataChunks(bytes(name)), hex),
  image_normalize: (name) => v1.imageNormalize(bytes(name)),
  minimum_hash: (features) => v1.minimumHash(features),
  text_normalize: (text, keepWhitespace) => v1.textNormalize(text, { keepWhitespace }),
  text_trim: (text) => v1.textTrim(text),
};

describeWith('shared', 'the official v1 suite', () => {
  describe.each(Object.entries(readSharedJson('conformance/v1/test_data.json')))(
    '%s',
    (name, all) => {
      const { required: _, ...cases } = all;
      test.each(Object.entries(cases))('%s', async (_, { inputs, outputs }) => {
        expect(await FUNCTIONS[name](...inputs)).toEqual(outputs);
      });
    },
  );
});

test('every function that the specification names is there', () => {
  const procedures = ['encode', 'decode', 'similarityHash', 'imageHash'];
  const tested = Object.keys(FUNCTIONS).map((name) =>
    name.replace(/_(.)/g, (_, c) => c.toUpperCase()),
  );
  expect(Object.keys(v1)).toEqual(expect.arrayContaining([...procedures, ...tested]));
});
