/** The file that a request brings: its whole body, or the one file of a form. */
import type { FastifyReply } from 'fastify';
import { bodyOf, type Exchange, FORM_BYTES, tooLarge } from './body.ts';
import { badRequest, Refusal } from './errors.ts';
import { readForm } from './form.ts';
import type { Settings } from './settings.ts';

export interface Upload {
  /** Only ever a name. No file is opened by it. */
  readonly filename: string;
  readonly source: AsyncIterable<Uint8Array>;
  /** Fires if the client is gone or its upload is refused. */
  readonly signal: AbortSignal;
}

const NAME_RULE = 'The header X-Upload-Filename must have the file name, as base64 of its UTF-8.';

function decodeName(header: string | string[]): string {
  if (typeof header !== 'string' || !/^[\w+/-]+={0,2}$/.test(header)) throw badRequest(NAME_RULE);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Buffer.from(header, 'base64'));
  } catch {
    throw badRequest(NAME_RULE);
  }
}

/** Some clients send the path on their own machine. */
function baseName(path = ''): string {
  const name = path.split(/[/\\]/).at(-1);
  if (!name) throw badRequest(NAME_RULE);
  return name;
}

async function open(exchange: Exchange, signal: AbortSignal) {
  const { request, settings } = exchange;
  const { 'x-upload-filename': header, 'content-encoding': coding = 'identity' } = request.headers;
  if (coding.toLowerCase() !== 'identity') {
    throw new Refusal(415, 'UNSUPPORTED', 'Send the file as it is, without a Content-Encoding.');
  }
  const isForm = /^multipart\/form-data\b/i.test(request.headers['content-type'] ?? '');
  if (
    Number(request.headers['content-length']) >
    settings.uploadBytes + (isForm ? FORM_BYTES : 0)
  ) {
    throw tooLarge(settings);
  }
  const named = header === undefined ? undefined : decodeName(header);
  const { filename, pieces } = isForm
    ? await readForm(exchange, signal)
    : { filename: undefined, pieces: bodyOf(exchange, settings.uploadBytes) };
  return { filename: baseName(named ?? filename), pieces };
}

/** Lends `use` the upload. If that is refused part way, the refusal is the error, whatever `use` makes of it. */
export async function withUpload<T>(
  reply: FastifyReply,
  settings: Settings,
  use: (upload: Upload) => Promise<T>,
): Promise<T> {
  const stop = new AbortController();
  const { signal } = stop;
  const refuse = (refusal: Refusal) => stop.abort(refusal);
  const endWork = () => refuse(new Refusal(400, 'ABORTED', 'The request was broken off.'));
  reply.raw.once('close', endWork);
  if (reply.raw.destroyed) endWork();

  async function* checked(pieces: AsyncIterable<Uint8Array>) {
    let isEmpty = true;
    try {
      for await (const piece of pieces) {
        isEmpty &&= piece.length === 0;
        yield piece;
      }
      if (isEmpty) throw badRequest('The upload is empty.');
    } catch (error) {
      if (error instanceof Refusal) refuse(error);
      else endWork();
      throw error;
    }
  }

  try {
    const exchange = { request: reply.request.raw, response: reply.raw, settings, refuse };
    const { filename, pieces } = await open(exchange, signal);
    return await use({ filename, source: checked(pieces), signal });
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  }
}
