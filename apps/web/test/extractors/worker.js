/** Runs one extractor on one file. `without` names globals to remove, as in a poorer browser. */
import browserImage from '@iscc-kit/extractor-image';
import browserPdf from '@iscc-kit/extractor-pdfium';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { plainOf } from './plain.js';

function addCanvasNoise() {
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const read = Reflect.get(prototype, 'getImageData');
  prototype.getImageData = function (...area) {
    const image = read.apply(this, area);
    image.data[0] ^= 1;
    return image;
  };
}

async function extract({ base64, edition = 'iso', limits, without = [], noisy, abort }) {
  for (const name of without) globalThis[name] = undefined;
  if (without.includes('WebGL')) {
    const getContext = Reflect.get(OffscreenCanvas.prototype, 'getContext');
    OffscreenCanvas.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
  }
  if (noisy) addCanvasNoise();
  const bytes = Uint8Array.fromBase64(base64);
  const file = { extension: '', size: bytes.length, head: bytes, bytes: async () => bytes };
  const extractor = (await browserPdf.sniff(file)) ? browserPdf : browserImage;
  const result = await extractor.extract(file, {
    mediaType: await extractor.sniff(file),
    edition,
    limits: { ...DEFAULT_LIMITS, ...limits },
    signal: AbortSignal.timeout(abort ? 20 : 60_000),
  });
  const raster = result.content?.raster;
  if (raster) raster.data = raster.data.toBase64();
  return plainOf(result);
}

async function thumbnail({ base64, raster, ...options }) {
  const data = Uint8Array.fromBase64(base64);
  return (await browserImage.thumbnail({ ...raster, data }, options)).toBase64();
}

addEventListener('message', async ({ data }) => {
  const work = data.raster ? thumbnail : extract;
  // A result that can't be sent is an error too, or the test would wait for it.
  await work(data)
    .then((result) => postMessage(result, []))
    .catch(({ code, message }) => postMessage({ error: code, message }, []));
});
