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
  | 'PLUGIN_FAILED'
  | 'BUSY'
  | 'ABORTED';

const BRAND = Symbol.for('iscc-kit.IsccError');

/** Every failure that iscc-kit reports on purpose. Anything else that it throws is a bug. */
export class IsccError extends Error {
  override readonly name = 'IsccError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Packages have their own versions, so a program can hold several copies of this class. */
  static override [Symbol.hasInstance](value: unknown): value is IsccError {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
