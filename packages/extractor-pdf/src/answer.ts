/** The work of the thread that runs pdf.js: bytes in, a `Reply` out. */
import { isObject, messageOf } from '@iscc-kit/codec/check';
import type { LoadParameters, PDFParse } from 'pdf-parse';
import type { Page, PdfText, Reply, Request } from './reading.ts';

/** What differs between Node and a browser. */
export interface PdfHost {
  /** Loads pdf-parse, and adds the way to the cMaps and the standard fonts. */
  readonly open: (parameters: LoadParameters) => Promise<PDFParse>;
  /** Sends a last reply and ends the thread. */
  readonly stop: (reply: Reply) => never;
}

/** pdf.js's level at which it tells of what it skips. */
const INFOS = 5;
const SETTINGS = {
  isEvalSupported: false,
  useSystemFonts: false,
  useWorkerFetch: false,
  verbosity: INFOS,
};

/** How pdf.js words it when it goes on without a stream, a font or the rest of a page. */
const LOSS = new RegExp(
  [
    'Invalid stream',
    'flate stream',
    'ignoring sub-stream',
    'Filter ".*" is not supported',
    'Font ".*" is not available',
    'loadFont - \\w+ failed',
    'ignoring ToUnicode',
    'Invalid cMap data',
    'Malformed dictionary',
    'Unterminated (?:hex )?string',
    'getTextContent - ignoring (?!ExtGState)',
  ].join('|'),
);
const REPAIR = /Indexing all PDF objects|invalid \/Pages tree/;

let messages: string[] = [];
let refusedLength = Infinity;

function captureConsole(): void {
  console.log =
    console.info =
    console.warn =
    console.error =
      (message: unknown) => {
        const text = String(message).replace(/^(?:Warning|Info): /, '');
        if (messages.length < 100 && (LOSS.test(text) || REPAIR.test(text))) messages.push(text);
      };
}

/**
 * pdf.js has no cap on unpacking. Every filter writes to a Uint8Array that doubles when it is full,
 * so one of twice the limit proves a stream over it. The thread ends there, as pdf.js would catch
 * an error and read on. Without DecompressionStream, pdf.js unpacks in no other way.
 */
function capUnpacking(stop: PdfHost['stop']): void {
  Object.assign(globalThis, {
    DecompressionStream: undefined,
    Uint8Array: new Proxy(Uint8Array, {
      construct(target, args: unknown[], newTarget) {
        if (typeof args[0] === 'number' && args[0] >= refusedLength) {
          stop({ overLimit: true });
        }
        return Reflect.construct(
          target,
          args,
          newTarget === Uint8Array ? target : newTarget,
        ) as object;
      },
    }),
  });
}

async function readMetadata(
  pdf: PDFParse,
): Promise<Pick<PdfText, 'info' | 'xmp' | 'metadataError'>> {
  try {
    const result = await pdf.getInfo();
    const info = isObject(result.info) ? result.info : {};
    const custom = isObject(info.Custom) ? info.Custom : {};
    const xmp: unknown = result.metadata?.getRaw();
    return {
      info: { ...custom, ...info, Custom: undefined },
      xmp: typeof xmp === 'string' ? xmp : undefined,
    };
  } catch (error) {
    return { metadataError: messageOf(error) };
  }
}

async function readPdf(pdf: PDFParse): Promise<PdfText> {
  const pages: Page[] = [];
  messages = [];
  // There is no page 0, so this only opens the file.
  const { total } = await pdf.getText({ partial: [0] });
  const isRepaired = () => messages.some((message) => REPAIR.test(message));
  let repaired = isRepaired();
  for (let number = 1; number <= total; number++) {
    messages = [];
    const page = await pdf.getText({ partial: [number], pageJoiner: '' }).then(
      ({ text }) => ({ text, loss: messages.find((message) => LOSS.test(message)) }),
      (error: unknown) => ({ text: '', loss: messageOf(error) }),
    );
    pages.push(page);
    repaired ||= isRepaired();
  }
  return { pages, repaired, ...(await readMetadata(pdf)) };
}

async function answer(data: Uint8Array, open: PdfHost['open']): Promise<Reply> {
  let pdf: PDFParse;
  try {
    pdf = await open({ data, ...SETTINGS });
  } catch (cause) {
    const message = `The library pdf-parse failed to load (${messageOf(cause)}). Reinstall @iscc-kit/extractor-pdf.`;
    return { code: 'PLUGIN_FAILED', message, cause };
  }
  try {
    return { reading: await readPdf(pdf) };
  } catch (cause) {
    if (cause instanceof Error && cause.name === 'PasswordException') {
      const message = 'The PDF is protected by a password. Save a copy without one.';
      return { code: 'FILE_ENCRYPTED', message, cause };
    }
    return { code: 'FILE_DAMAGED', message: messageOf(cause).replace(/\.$/, ''), cause };
  } finally {
    await pdf.destroy();
  }
}

/** Replaces the console and other globals, so the thread must do nothing else. One file at a time. */
export function takeOverThread({ open, stop }: PdfHost): (request: Request) => Promise<Reply> {
  captureConsole();
  capUnpacking(stop);
  return ({ data, expandedBytes }) => {
    refusedLength = 2 * Math.max(expandedBytes, data.length);
    return answer(data, open);
  };
}
