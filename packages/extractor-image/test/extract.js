import extractor from '@iscc-kit/extractor-image';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';

export const fileOf = (bytes, extension = '') => ({
  extension,
  size: bytes.length,
  head: bytes,
  bytes: async () => bytes,
  read: async (at, length) => bytes.subarray(at, at + length),
});

export function extract(bytes, { extension, ...options } = {}) {
  const { signal } = new AbortController();
  const defaults = { mediaType: 'image/jpeg', edition: 'iso', limits: DEFAULT_LIMITS, signal };
  return extractor.extract(fileOf(bytes, extension), { ...defaults, ...options });
}

export const rasterOf = async (bytes, edition = 'iso') =>
  (await extract(bytes, { edition })).content.raster;
