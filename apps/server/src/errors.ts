/** From a failure to a status and a body. */
import { IsccError, type ErrorCode } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { errorForClient, withoutPaths } from './wording.ts';

type Code = ErrorCode | 'UNAUTHORIZED' | 'FORBIDDEN' | 'NOT_FOUND' | 'SERVER_FAILED';

/** A request that is turned down. Its message holds nothing of the server's. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: Code;

  constructor(status: number, code: Code, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export const badRequest = (message: string) => new Refusal(400, 'INVALID_ARGUMENT', message);

/** Any other code is about the file, which is 422. */
const STATUSES: Partial<Record<ErrorCode, number>> = {
  INVALID_ARGUMENT: 400,
  INVALID_CODE: 400,
  NOT_COMPARABLE: 400,
  FILE_NOT_FOUND: 500,
  FILE_UNREADABLE: 500,
  FILE_UNWRITABLE: 500,
  DATABASE_FAILED: 500,
  DATABASE_UNAVAILABLE: 503,
  BUSY: 503,
};

export interface Answer {
  readonly status: number;
  readonly body: { readonly code: Code; readonly message: string };
  /** Whether the operator should hear of it. */
  readonly isOurs: boolean;
}

function classify(error: unknown): Pick<Refusal, 'status' | 'code'> {
  if (error instanceof Refusal) return error;
  if (error instanceof IsccError) return { status: STATUSES[error.code] ?? 422, code: error.code };
  // The framework's own refusals, such as that of a malformed address.
  const { statusCode = 500 } = error as { statusCode?: number };
  return { status: statusCode, code: statusCode < 500 ? 'INVALID_ARGUMENT' : 'SERVER_FAILED' };
}

export function answerTo(error: unknown, hasToken: boolean): Answer {
  const { status, code } = classify(error);
  const answer = (message: string, isOurs = false) => ({ status, body: { code, message }, isOurs });
  if (error instanceof Refusal) return answer(error.message);
  if (code === 'BUSY')
    return answer('As many uploads are waiting as the server takes. Try again later.');
  const isOurs = status >= 500 || code === 'PLUGIN_FAILED';
  if (error instanceof IsccError && (hasToken || !isOurs))
    return { status, body: { code, ...errorForClient(error, hasToken) }, isOurs };
  if (hasToken) return answer(messageOf(error), isOurs);
  if (!isOurs) return answer(withoutPaths(messageOf(error)));
  const what = status === 422 ? 'A decoder crashed or failed on this file.' : 'The server failed.';
  return answer(`${what} Its log has the reason.`, true);
}
