/** Argument checks for the packages and for plugins, so that all their errors read alike. */
import { IsccError } from './error.ts';

const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);

function describe(value: unknown): string {
  if (typeof value === 'string') {
    return `the string ${JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)}`;
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const tag = tagOf(value);
  const kind = `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${tag === 'Object' ? 'object' : tag}`;
  return 'length' in value ? `${kind} of length ${String(value.length)}` : kind;
}

/** The error for an argument: its name, what was expected and what came. */
export function invalidArgument(name: string, expected: string, value: unknown): IsccError {
  return new IsccError('INVALID_ARGUMENT', `${name} must be ${expected}, got ${describe(value)}`);
}

/** The message of anything thrown, also from another realm, where `instanceof Error` fails. */
export function messageOf(thrown: unknown): string {
  const hasMessage = typeof thrown === 'object' && thrown !== null && 'message' in thrown;
  return String(hasMessage ? thrown.message : thrown);
}

/** True for a `Uint8Array` or `Buffer` of any realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && tagOf(value) === 'Uint8Array';
}

/** True for an object that is no array, date, map or other built-in kind. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === 'Object';
}

export function checkBytes(name: string, value: unknown): asserts value is Uint8Array {
  if (!isBytes(value)) throw invalidArgument(name, 'a Uint8Array', value);
}

export function checkString(name: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw invalidArgument(name, 'a string', value);
}

export function checkBoolean(name: string, value: unknown): asserts value is boolean {
  if (typeof value !== 'boolean') throw invalidArgument(name, 'true or false', value);
}

export function checkObject(name: string, value: unknown): void {
  if (!isObject(value)) throw invalidArgument(name, 'an object', value);
}

export function checkArray(name: string, value: unknown): void {
  if (!Array.isArray(value)) throw invalidArgument(name, 'an array', value);
}

export function checkOneOf<T>(name: string, value: unknown, all: readonly T[]): asserts value is T {
  if (!all.includes(value as T)) throw invalidArgument(name, `one of ${all.join(', ')}`, value);
}

/** A misspelt option, if it were ignored, would give another result than was asked for. */
export function checkOptions(options: unknown, names: readonly string[]): void {
  checkObject('options', options);
  for (const [name, value] of Object.entries(options as object)) {
    if (value !== undefined) checkOneOf("an option's name", name, names);
  }
}

/** The `bits` of an `iso` function's options: 64 by default. */
export function bitsOf(options: { bits?: number | undefined } = {}): number {
  checkOptions(options, ['bits']);
  const { bits = 64 } = options;
  if (typeof bits !== 'number' || bits % 32 !== 0 || bits < 32 || bits > 256) {
    throw invalidArgument('bits', 'a multiple of 32 from 32 to 256', bits);
  }
  return bits;
}

/** The `partial` of a `v1` function's options: false by default. */
export function partialOf(options: { partial?: boolean } = {}): boolean {
  checkOptions(options, ['partial']);
  const { partial = false } = options;
  checkBoolean('partial', partial);
  return partial;
}

/** An array or typed array of integers from `min` to `max`. */
export function checkIntegers(name: string, values: unknown, min: number, max: number): void {
  const isList = Array.isArray(values) || (ArrayBuffer.isView(values) && 'length' in values);
  if (!isList) throw invalidArgument(name, 'an array of integers', values);
  const list = values as ArrayLike<unknown>;
  for (let index = 0; index < list.length; index++) {
    const value = list[index];
    if (typeof value !== 'number' || value % 1 !== 0 || value < min || value > max) {
      throw invalidArgument(`${name}[${index}]`, `an integer from ${min} to ${max}`, value);
    }
  }
}

/** The error for `update` after `code`. */
export function hasherEnded(): IsccError {
  const message = 'update() was called after code(), which ends the input. Use a new hasher.';
  return new IsccError('INVALID_ARGUMENT', message);
}

/** The error for a signal that has fired. A reason of our own, such as a time limit, stays as it is. */
export function abortError({ reason }: { readonly reason: unknown }): IsccError {
  if (reason instanceof IsccError) return reason;
  return new IsccError('ABORTED', 'The work was aborted.', { cause: reason });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError(signal);
}
