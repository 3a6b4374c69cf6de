/** The one file of a multipart form. */
import { once } from 'node:events';
import { Busboy, type BusboyFileStream, type BusboyHeaders } from '@fastify/busboy';
import { messageOf } from '@iscc-kit/codec/check';
import { bodyOf, type Exchange, FORM_BYTES, tooLarge } from './body.ts';
import { badRequest, Refusal } from './errors.ts';

const ONE_FILE = 'A form must have one file and nothing else. Options go in the query.';

const asRefusal = (error: unknown) =>
  error instanceof Refusal ? error : badRequest(`The form can't be read: ${messageOf(error)}`);

function parserFor({ request, settings }: Exchange) {
  try {
    const limits = { fields: 0, files: 1, fileSize: settings.uploadBytes };
    return new Busboy({ headers: request.headers as BusboyHeaders, limits, preservePath: true });
  } catch (error) {
    throw asRefusal(error);
  }
}

/** The pieces end only once the whole form has proved sound. */
export async function readForm(exchange: Exchange, signal: AbortSignal) {
  const { settings, refuse } = exchange;
  const parser = parserFor(exchange);
  const fail = (error: unknown) => refuse(asRefusal(error));
  for (const event of ['fieldsLimit', 'filesLimit'])
    parser.on(event, () => fail(badRequest(ONE_FILE)));
  parser.on('error', fail);

  let file: BusboyFileStream | undefined;
  parser.on('file', (_, stream) => {
    file = stream.on('error', fail).on('limit', () => fail(tooLarge(settings)));
  });
  const found = once(parser, 'file', { signal });
  const finished = once(parser, 'finish', { signal });
  finished.then(() => file ?? fail(badRequest(ONE_FILE)), fail);

  async function feed(): Promise<void> {
    for await (const piece of bodyOf(exchange, settings.uploadBytes + FORM_BYTES)) {
      if (!parser.write(piece)) await once(parser, 'drain', { signal });
    }
    parser.end();
  }
  feed().catch(fail);

  const [, stream, filename] = (await found) as [string, BusboyFileStream, string | undefined];
  async function* pieces(): AsyncGenerator<Uint8Array> {
    yield* stream as AsyncIterable<Uint8Array>;
    await finished;
  }
  // Browsers and curl write these three so, and leave every other percent sign as it is.
  return { filename: filename?.replace(/%(?:22|0A|0D)/g, decodeURIComponent), pieces: pieces() };
}
