/** `iscc:<fully qualified code>[?stream=<name>]` */
import { checkOptions, checkString, invalidArgument } from '../check.ts';
import type { Code } from '../code.ts';
import { invalidCode, quote, withContext } from '../fault.ts';
import { parse } from '../parse.ts';

function parseFull(code: string | Code): Code {
  const parsed = parse(code, { edition: 'v1' });
  if (parsed.units.length === 4) return parsed;
  throw invalidCode(`A URI holds all four components, and this code has ${parsed.units.length}`);
}

export function toUri(code: string | Code, options: { stream?: string } = {}): string {
  checkOptions(options, ['stream']);
  const { stream } = options;
  const uri = `iscc:${parseFull(code).units.join('')}`;
  if (stream === undefined) return uri;
  checkString('stream', stream);
  if (!/^\P{Cs}+$/u.test(stream)) throw invalidArgument('stream', 'a name', stream);
  return `${uri}?stream=${encodeURIComponent(stream)}`;
}

function streamOf(query: string): string {
  const [, name] = /^stream=([^&#\s]+)$/.exec(query) ?? [];
  if (name === undefined) throw invalidCode('the only query that it can have is ?stream=NAME');
  try {
    return decodeURIComponent(name);
  } catch {
    throw invalidCode("its stream's name has a % that starts no escape of UTF-8");
  }
}

/** Stricter than `parse`: only the scheme may vary in case, and the code has no hyphens. */
export function parseUri(uri: string): { code: Code; stream?: string } {
  checkString('uri', uri);
  const [, path = '', query] = /^([^?]*)(?:\?(.*))?$/s.exec(uri.trim()) ?? [];
  const stream = withContext(`${quote(uri)} is not a v1 URI`, () => {
    if (!/^iscc:/i.test(path)) throw invalidCode('it must start with iscc:');
    const stray = path.search(/[-\s]/);
    if (stray >= 0) throw invalidCode(`it has a hyphen or a space at position ${stray + 1}`);
    return query === undefined ? {} : { stream: streamOf(query) };
  });
  return { code: parseFull(path), ...stream };
}
