/** JSON as it is signed. Two readers of one text must see one document. */
import { IsccError } from '@iscc-kit/codec';
import { isObject, messageOf } from '@iscc-kit/codec/check';
import canonicalize from 'canonicalize';

export type JsonObject = Readonly<Record<string, unknown>>;

export const invalid = (reason: string) => new IsccError('INVALID_ARGUMENT', reason);

/** Its types describe an ES module, and it is a CommonJS one. */
const serialize = canonicalize as unknown as typeof canonicalize.default;

/** The UTF-8 of its form under RFC 8785. */
export function canonicalBytes(value: unknown): Uint8Array {
  try {
    return new TextEncoder().encode(serialize(value));
  } catch (cause) {
    throw invalid(`It has no canonical JSON: ${messageOf(cause)}.`);
  }
}

const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"(?:\s*:)?|-?\d[\d.eE+-]*/g;

const countKeys = (text: string) =>
  text.match(TOKENS)?.filter((token) => token.endsWith(':')).length;

/** `JSON.parse` would silently drop the first of two equal names, and round a long number. */
function checked(value: unknown, text: string): JsonObject {
  if (!isObject(value)) throw invalid('It is no JSON object.');
  if (countKeys(text) !== countKeys(JSON.stringify(value)))
    throw invalid('It has a name twice in one object.');
  const rounded = text
    .match(TOKENS)
    ?.find((token) => /^-?\d{16,}$/.test(token) && String(Number(token)) !== token);
  if (rounded) throw invalid(`JSON can't hold ${rounded} exactly. Put it in quotes.`);
  return value;
}

type Parsed = { line: number } & (
  | { document: JsonObject; error?: undefined }
  | { error: IsccError; document?: undefined }
);

function parsed(text: string, line: number): Parsed {
  try {
    return { line, document: checked(JSON.parse(text), text) };
  } catch (error) {
    return {
      line,
      error: error instanceof IsccError ? error : invalid(`It is no JSON: ${messageOf(error)}`),
    };
  }
}

/** JSON Lines, or one object over several lines. Each comes with the number of its line, or with its error. */
export async function* parseDocuments(
  lines: Iterable<string> | AsyncIterable<string>,
): AsyncGenerator<Parsed, void, void> {
  let [number, count] = [0, 0];
  let open: { line: number; text: string } | undefined;
  for await (const line of lines) {
    number++;
    if (open) open.text += `\n${line}`;
    else if (line.trim() === '') continue;
    else if (count++ === 0 && /^\s*\{/.test(line) && !/\}\s*$/.test(line))
      open = { line: number, text: line };
    else yield parsed(line, number);
  }
  if (open) yield parsed(open.text, open.line);
}
