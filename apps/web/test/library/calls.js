/** The published entries, as any site would use them. */
import images from '@iscc-kit/extractor-image';
import image from '@iscc-kit/image';
import { createIscc } from 'iscc-kit';
import { contentIdImage } from 'iscc-kit/v1';

const kit = createIscc({ plugins: [images, image] });

const CALLS = {
  identify: (file) => kit.identify(file),
  contentIdImage,
  async identifyWithoutDecoders(file) {
    const { createImageBitmap } = globalThis;
    globalThis.createImageBitmap = undefined;
    return kit.identify(file).finally(() => Object.assign(globalThis, { createImageBitmap }));
  },
};

export const call = ({ name, base64 }) =>
  CALLS[name](new Blob([Uint8Array.fromBase64(base64)])).catch(({ code, message }) => ({
    error: code,
    message,
  }));
