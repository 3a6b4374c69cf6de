import { IsccError, type ErrorCode } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';

/** A right is lacking, or the server or session only reads. */
const REFUSED = /^(?:42501|25006)/;

/** By the start of the SQLSTATE. */
const REASONS: [RegExp, ErrorCode, string][] = [
  [/^28/, 'DATABASE_FAILED', 'The server refused the login'],
  [/^3D000/, 'FILE_NOT_FOUND', 'There is no such catalog, as its database must be made first'],
  [REFUSED, 'DATABASE_FAILED', "This user can't do that in this database"],
  [/^53100/, 'DATABASE_FAILED', "The server's disk is full, and what was added before is safe"],
  [/^55P03/, 'DATABASE_FAILED', 'Another process has kept the catalog locked for too long'],
  [/^(?:08|57P|53300|E[A-Z_]{4,}|$)/, 'DATABASE_UNAVAILABLE', "The server can't be reached"],
];

/** The `cause` is a copy with only `message` and `code`, as the driver's can hold its client. */
export function toIsccError(name: string, error: unknown): IsccError {
  if (error instanceof IsccError) return error;
  const { code: state = '', errors = [error] } = error as { code?: string; errors?: unknown[] };
  const detail = messageOf(errors[0]).replace(/\.$/, '');
  const isLogin =
    !/^\d/.test(state) &&
    (/^SASL\b|\bSSL\b|certificate/.test(detail) || /^ERR_O?SSL_|CRL/.test(state));
  const [, code, reason] = REASONS.find(([pattern]) => !isLogin && pattern.test(state)) ?? [
    undefined,
    'DATABASE_FAILED',
    isLogin ? 'The login failed' : "The catalog can't be used",
  ];
  const cause = Object.assign(new Error(detail), { code: state });
  return new IsccError(code, `${reason}: ${detail}.`, { subject: name, cause });
}

export const isRefusal = ({ cause }: IsccError) =>
  REFUSED.test((cause as { code?: string } | undefined)?.code ?? '');

const unreachable = new WeakSet<IsccError>();

/** For an error from before the first statement of a call. */
export function toConnectionError(name: string, error: unknown): IsccError {
  const found = toIsccError(name, error);
  if (found.code === 'DATABASE_UNAVAILABLE') unreachable.add(found);
  return found;
}

/** Whether the server gave no connection, so that the statement itself wasn't tried. */
export const isUnreachable = (error: IsccError) => unreachable.has(error);
