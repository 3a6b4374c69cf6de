import { IsccError } from '@iscc-kit/codec';
import { invalidArgument, isObject } from '@iscc-kit/codec/check';

/** Deeper than any metadata, and shallow enough for the stack. It also ends a cycle. */
const MAX_DEPTH = 500;

/** `JSON.stringify` would drop or change what isn't JSON, and the code would hide that. */
export function checkJson(path: string, value: unknown, depth = 0): void {
  if (depth > MAX_DEPTH) {
    const message = `${/^[^.[]*/.exec(path)?.[0]} is nested over ${MAX_DEPTH} levels deep, or contains itself`;
    throw new IsccError('INVALID_ARGUMENT', message);
  }
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) checkJson(`${path}[${index}]`, item, depth + 1);
  } else if (isObject(value)) {
    for (const [key, item] of Object.entries(value)) {
      checkJson(`a key of ${path}`, key);
      checkJson(`${path}.${key}`, item, depth + 1);
    }
  } else if (typeof value === 'string') {
    if (/\p{Cs}/u.test(value)) throw invalidArgument(path, 'free of lone surrogates', value);
  } else if (value !== null && typeof value !== 'boolean' && !Number.isFinite(value)) {
    throw invalidArgument(path, 'a JSON value', value);
  }
}
