/** A request's body, within the limits of size and slowness. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Refusal } from './errors.ts';
import type { Settings } from './settings.ts';

/** A client that sends less than this in each `patienceSeconds` only keeps a place in the queue. */
const LEAST_BYTES = 2 ** 14;
/** For the boundaries and headers of a form. */
export const FORM_BYTES = 2 ** 16;

export const tooLarge = ({ uploadBytes }: Settings) =>
  new Refusal(413, 'LIMIT_EXCEEDED', `An upload may have at most ${uploadBytes} bytes.`);

const asksFirst = ({ headers }: IncomingMessage) => /100-continue/i.test(headers.expect ?? '');

export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly settings: Settings;
  /** Ends the work on this request, and has it answered so. */
  readonly refuse: (refusal: Refusal) => void;
}

/** Nothing is asked of the client before the first piece is. The connection stays open for an answer if the reader stops. */
export async function* bodyOf({ request, response, settings, refuse }: Exchange, most: number) {
  if (asksFirst(request)) response.writeContinue();
  const message = `The upload is too slow: it must bring ${LEAST_BYTES} bytes every ${settings.patienceSeconds} seconds.`;
  const timer = setTimeout(
    () => refuse(new Refusal(408, 'ABORTED', message)),
    1000 * settings.patienceSeconds,
  );
  response.once('close', () => clearTimeout(timer));
  let size = 0;
  let due = LEAST_BYTES;
  try {
    for await (const piece of request.iterator({
      destroyOnReturn: false,
    }) as AsyncIterable<Buffer>) {
      size += piece.length;
      if (size > most) throw tooLarge(settings);
      if (size >= due) {
        due = size + LEAST_BYTES;
        timer.refresh();
      }
      yield piece;
    }
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Many clients read no answer until they have sent all, so the rest of a refused body is thrown away for a while.
 * Node hangs up with the answer if the client has asked for that, so there the answer waits.
 */
export function answerAndDiscard(
  response: ServerResponse,
  { patienceSeconds }: Settings,
  answer: () => void,
): void {
  const { req: request } = response;
  const isNotComing = asksFirst(request) && !request.readableDidRead;
  if (request.complete || request.destroyed || isNotComing) return answer();
  const timer = setTimeout(() => request.socket.destroy(), 1000 * patienceSeconds).unref();
  request.once('close', () => clearTimeout(timer));
  if (response.shouldKeepAlive) answer();
  else request.once('end', answer);
  request.removeAllListeners('readable').resume();
}
