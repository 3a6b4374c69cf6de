/** The official suite of ISO 24138, whole, through the public functions. */
import { audioCode } from '@iscc-kit/audio';
import { compose } from '@iscc-kit/codec';
import { dataCode } from '@iscc-kit/data';
import { imageCode } from '@iscc-kit/image';
import { instanceCode } from '@iscc-kit/instance';
import { metaCode } from '@iscc-kit/meta';
import { mixedCode } from '@iscc-kit/mixed';
import { describeWith, readSharedJson } from '@iscc-kit/testing';
import { textCode } from '@iscc-kit/text';
import { videoCode } from '@iscc-kit/video';

const stream = (text) => Buffer.from(text.replace('stream:', ''), 'hex');

const FUNCTIONS = {
  gen_meta_code_v0: (name, description, meta, bits) =>
    metaCode({ name, description, meta }, { bits }),
  gen_text_code_v0: (text, bits) => textCode(text, { bits }),
  gen_image_code_v0: (pixels, bits) => imageCode(pixels, { bits }),
  gen_audio_code_v0: (values, bits) => audioCode(values, { bits }),
  gen_video_code_v0: (frames, bits) => videoCode(frames, { bits }),
  gen_mixed_code_v0: (codes, bits) => mixedCode(codes, { bits }),
  gen_data_code_v0: (data, bits) => dataCode(stream(data), { bits }),
  gen_instance_code_v0: (data, bits) => instanceCode(stream(data), { bits }),
  gen_iscc_code_v0: (codes) => ({ iscc: compose(codes) }),
};

describeWith('shared', 'the official iso suite', () => {
  const { _metadata, ...suite } = readSharedJson('conformance/iso/data.json');
  describe.each(Object.entries(suite))('%s', (name, cases) => {
    test.each(Object.entries(cases))('%s', (_, { inputs, outputs }) => {
      expect(FUNCTIONS[name](...inputs)).toEqual(outputs);
    });
  });
});
