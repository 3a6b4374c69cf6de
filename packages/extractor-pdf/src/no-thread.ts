import { IsccError } from '@iscc-kit/codec';

export function readInThread(): Promise<never> {
  const message =
    '@iscc-kit/extractor-pdf runs only in Node. In a browser, use @iscc-kit/extractor-pdfium.';
  return Promise.reject(new IsccError('UNSUPPORTED', message));
}
