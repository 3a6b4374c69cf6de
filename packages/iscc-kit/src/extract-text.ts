import { IsccError } from '@iscc-kit/codec';
import type { TextContent, Warning } from '@iscc-kit/registry';
import type { Job } from './job.ts';
import { extract, open } from './read.ts';
import type { Store } from './source/store.ts';

export interface ExtractedText {
  /** Empty if `onText` took it. */
  text: string;
  mediatype?: string;
  warnings?: Warning[];
}

export type TextSink = (piece: string) => void | Promise<void>;

async function* asStrings(text: TextContent['text']): AsyncGenerator<string, void, void> {
  if (typeof text === 'string') return yield text;
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const decode = (bytes?: Uint8Array) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch (cause) {
      throw new IsccError('INVALID_ENCODING', 'The text is not valid UTF-8.', { cause });
    }
  };
  // Half a surrogate pair waits for the other, so that each piece can be written by itself.
  let held = '';
  for await (const piece of text) {
    const joined = held + (typeof piece === 'string' ? piece : decode(piece));
    held = /[\ud800-\udbff]/.test(joined.slice(-1)) ? joined.slice(-1) : '';
    yield joined.slice(0, joined.length - held.length);
  }
  yield held + decode();
}

async function readText(job: Job, store: Store, onText?: TextSink): Promise<ExtractedText> {
  const { content, mode, mediaType, warnings = [] } = await extract(job, store);
  if (content?.mode !== 'text' && mode !== 'text' && store.size > 0) {
    const reason = mode ? `it is ${mediaType}` : warnings.map((one) => one.message).join(' ');
    throw new IsccError('UNSUPPORTED', `There is no text to extract: ${reason}`);
  }

  let text = '';
  const sink = onText ?? ((piece) => void (text += piece));
  for await (const piece of asStrings(content?.mode === 'text' ? content.text : '')) {
    if (piece) await sink(piece);
  }
  return { text, mediatype: mediaType, ...(warnings.length > 0 && { warnings: [...warnings] }) };
}

export async function extractText(job: Job, onText?: TextSink): Promise<ExtractedText> {
  return job.inTime(readText(job, await open(job), onText));
}
