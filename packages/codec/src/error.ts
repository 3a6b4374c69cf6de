/** What went wrong, for programs. A code keeps its meaning; later releases may add codes. */
export type ErrorCode =
  | 'INVALID_ARGUMENT'
  | 'INVALID_CODE'
  | 'NOT_COMPARABLE'
  | 'FILE_NOT_FOUND'
  | 'FILE_UNREADABLE'
  | 'FILE_UNWRITABLE'
  | 'FILE_CHANGED'
  | 'FILE_CORRUPT'
  | 'FILE_DAMAGED'
  | 'FILE_ENCRYPTED'
  | 'INVALID_ENCODING'
  | 'UNSUPPORTED'
  | 'LIMIT_EXCEEDED'
  | 'INCOMPLETE'
  | 'DATABASE_UNAVAILABLE'
  | 'DATABASE_FAILED'
  | 'HUB_REFUSED'
  | 'NO_ANSWER'
  | 'PLUGIN_FAILED'
  | 'BUSY'
  | 'ABORTED';

/** What an error or a warning says, in fields. Its `message` is made of these, and is only for people. */
export interface Problem {
  /** Of an error, the file or catalog that it is about. Of a warning, what the record lacks, such as `Content-Code`. */
  readonly subject?: string | undefined;
  /** What is wrong, in whole sentences. */
  readonly reason: string;
  /** What to do about it: a sentence without its full stop, such as `Name its encoding`. */
  readonly remedy?: string | undefined;
  /** The option that is at fault or carries out the remedy, such as `encoding` or `limits.pixels`. */
  readonly option?: string | undefined;
}

/** How an app's users give an option, such as `--encoding`. Undefined if they can't. */
export type OptionNamer = (option: string) => string | undefined;

const asOption: OptionNamer = (option) => `the option "${option}"`;

/** The reason and the remedy. A remedy is left out if its option has no name. */
export function describeProblem({ reason, remedy, option }: Problem, nameOf = asOption): string {
  const name = option === undefined ? '' : nameOf(option);
  if (remedy === undefined || name === undefined) return reason;
  return `${reason.replace(/[^.!?]$/, '$&.')} ${remedy}${name && ` with ${name}`}.`;
}

/** An error as plain data. */
export interface ErrorFields extends Problem {
  readonly code: ErrorCode;
  readonly message: string;
}

type Details = Omit<Problem, 'reason'> & { readonly cause?: unknown };

const BRAND = Symbol.for('iscc-kit.IsccError');

/** Every failure that iscc-kit reports on purpose. Anything else that it throws is a bug. */
export class IsccError extends Error implements ErrorFields {
  override readonly name = 'IsccError';
  readonly code: ErrorCode;
  readonly subject: string | undefined;
  readonly reason: string;
  readonly remedy: string | undefined;
  readonly option: string | undefined;

  constructor(code: ErrorCode, reason: string, details: Details = {}) {
    const { subject, remedy, option } = details;
    const text = describeProblem({ reason, remedy, option });
    super(subject === undefined ? text : `${subject}: ${text}`, details);
    this.code = code;
    this.subject = subject;
    this.reason = reason;
    this.remedy = remedy;
    this.option = option;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** The same error, from plain data or from another release's class, with some fields changed. */
  static from(
    error: Omit<ErrorFields, 'reason'> & Partial<Problem> & Details,
    changes: Partial<Problem> & Details = {},
  ) {
    const { code, message, reason = message, subject, remedy, option, cause } = error;
    const fields = {
      reason,
      subject,
      remedy,
      option,
      ...(cause !== undefined && { cause }),
      ...changes,
    };
    return new IsccError(code, fields.reason, fields);
  }

  toJSON(): ErrorFields {
    const { code, message, subject, reason, remedy, option } = this;
    const given = Object.entries({ subject, remedy, option }).filter(
      ([, value]) => value !== undefined,
    );
    return { code, message, reason, ...Object.fromEntries(given) };
  }

  /** Packages have their own versions, so a program can hold several copies of this class. */
  static override [Symbol.hasInstance](value: unknown): value is IsccError {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
