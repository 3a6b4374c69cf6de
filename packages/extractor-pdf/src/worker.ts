/** Node's thread for pdf.js. */
import { parentPort } from 'node:worker_threads';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { takeOverThread } from './answer.ts';
import type { Request } from './reading.ts';

const answer = takeOverThread({
  async open(parameters) {
    // pdf.js makes a DOMMatrix as it loads, from a native canvas that text has no use for.
    if (!('DOMMatrix' in globalThis)) Object.assign(globalThis, { DOMMatrix: class {} });
    const { PDFParse } = await import('pdf-parse');
    const home = pathToFileURL(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));
    const folder = (name: string) => `${fileURLToPath(new URL(name, home))}/`;
    return new PDFParse({
      ...parameters,
      cMapUrl: folder('cmaps'),
      cMapPacked: true,
      standardFontDataUrl: folder('standard_fonts'),
    });
  },
  stop(reply) {
    parentPort?.postMessage(reply);
    process.exit();
  },
});

parentPort?.on('message', (request: Request) => {
  void answer(request).then((reply) => parentPort?.postMessage(reply));
});
