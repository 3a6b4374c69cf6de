/** The worker that runs pdf.js, for one file. */
import { type Reply, type Request, takeOverThread } from '@iscc-kit/extractor-pdf/portable';

/** The build copies these files into the site, and gives their addresses by path. */
const ASSETS = Object.entries(
  import.meta.glob<string>('../../../node_modules/pdfjs-dist/{cmaps,standard_fonts}/*', {
    query: '?url',
    import: 'default',
    eager: true,
    exhaustive: true,
  }),
);

function serve({ data: request, ports: [port] }: MessageEvent<Request>): void {
  const send = (reply: Reply) => port?.postMessage(reply, []);

  function stop(reply: Reply): never {
    // The first reply counts, and whoever gets it ends this worker.
    send(reply);
    throw new Error('The PDF reader has stopped.');
  }

  /** pdf.js would read on without a file that fails to load, and give another text. */
  async function load(name: string): Promise<Uint8Array> {
    const url = ASSETS.find(([path]) => path.endsWith(`/${name}`))?.[1];
    if (url === undefined) throw new Error(`pdf.js has no file ${name}.`);
    try {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`The status is ${response.status}.`);
      return new Uint8Array(await response.arrayBuffer());
    } catch (cause) {
      const message = `The PDF needs this site's file ${name}, which failed to load. Try again.`;
      return stop({ code: 'PLUGIN_FAILED', message, cause });
    }
  }

  const answer = takeOverThread({
    stop,
    async open(parameters) {
      const [{ PDFParse }] = await Promise.all([
        import('pdf-parse'),
        // With its parser loaded here, pdf.js starts no further worker.
        // @ts-expect-error -- the parser comes without types
        import('pdfjs-dist/legacy/build/pdf.worker.mjs'),
      ]).catch((cause: unknown) => {
        const message = 'The PDF reader failed to load. Reload the page.';
        return stop({ code: 'PLUGIN_FAILED', message, cause });
      });
      return new PDFParse({
        ...parameters,
        // As in Node. A worker has no document to add fonts to.
        disableFontFace: true,
        CMapReaderFactory: class {
          fetch = async ({ name }: { name: string }) => ({
            cMapData: await load(`${name}.bcmap`),
            isCompressed: true,
          });
        },
        StandardFontDataFactory: class {
          fetch = ({ filename }: { filename: string }) => load(filename);
        },
      });
    },
  });
  void answer(request).then(send);
}

addEventListener('message', serve, { once: true });
