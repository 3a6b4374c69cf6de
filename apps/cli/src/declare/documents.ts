import { IsccError } from '@iscc-kit/codec';
import { parseDocuments } from '@iscc-kit/declare';
import { STDIN, streamOf } from '../arguments.ts';
import { linesOf } from '../lines.ts';
import { fail } from '../terminal.ts';

/** The JSON documents in a file, each with the words for its place. No document at all is a failure. */
export async function* documentsIn(path = STDIN) {
  const label = path === STDIN ? 'standard input' : path;
  let count = 0;
  try {
    for await (const { line, ...parsed } of parseDocuments(linesOf(streamOf(path)))) {
      count++;
      yield { ...parsed, line, place: `${label}, line ${line}` };
    }
  } catch (cause) {
    if (cause instanceof IsccError) throw IsccError.from(cause, { subject: label });
    throw new IsccError('INVALID_ENCODING', 'It is no JSON text.', { subject: label, cause });
  }
  if (count === 0) fail(`${label}: It holds no document.`);
}
