/** Settles a file's encoding on all of its bytes. The result always decodes without a loss. */
import { IsccError } from '@iscc-kit/codec';
import type { ExtractOptions, Warning } from '@iscc-kit/registry';
import { findEncoding, isWide, requireEncoding } from './names.ts';
import { markedEncoding, unmarkedWideEncoding, withByteOrder } from './signs.ts';
import { survey } from './survey.ts';
import { invalidOffset, isUtf8File, isValid, utf8Pieces, type Bytes } from './validate.ts';

export interface Verdict {
  readonly encoding: string;
  readonly warnings: readonly Warning[];
}

const REMEDY = 'name the right one with the option "encoding"';
const MULTI_BYTE = /^(?:shift_jis|euc-|gb|big5)/;

const certain = (encoding: string): Verdict => ({ encoding, warnings: [] });

function guessed(encoding: string, label?: string): Verdict {
  const finding = label
    ? `The file declares the encoding ${JSON.stringify(label)}, which doesn't fit its bytes`
    : "The file doesn't state its encoding";
  const message = `${finding}, so it was read as ${encoding}. If that is wrong, ${REMEDY}.`;
  return { encoding, warnings: [{ code: 'ENCODING_GUESSED', message }] };
}

async function invalid(file: Bytes, encoding: string, signal: AbortSignal) {
  const offset = await invalidOffset(file, encoding, signal);
  const message = `The text is not valid ${encoding} at byte offset ${offset}. Repair it there or, if it has another encoding, ${REMEDY}.`;
  return new IsccError('INVALID_ENCODING', message);
}

async function checked(file: Bytes, verdict: Verdict, signal: AbortSignal): Promise<Verdict> {
  if (await isValid(file, verdict.encoding, signal)) return verdict;
  throw await invalid(file, verdict.encoding, signal);
}

/** ISO-2022-JP is all ASCII bytes, and shows only by its switch to kanji: ESC $ B. */
function switchesToKanji(head: Uint8Array): boolean {
  for (let at = head.indexOf(0x1b); at >= 0; at = head.indexOf(0x1b, at + 1)) {
    if (head[at + 1] === 0x24 && head[at + 2] === 0x42) return true;
  }
  return false;
}

async function isAsciiFile(file: Bytes): Promise<boolean> {
  const decoder = new TextDecoder();
  for await (const piece of file.stream()) {
    if (/[^\0-\x7f]/.test(decoder.decode(piece))) return false;
  }
  return true;
}

/** For a file that is not valid UTF-8. */
async function judgeLegacy(file: Bytes, signal: AbortSignal, label?: string, declared?: string) {
  const fits = declared && !declared.startsWith('utf-') && (await isValid(file, declared, signal));
  if (fits && MULTI_BYTE.test(declared)) return certain(declared);

  const found = await survey(utf8Pieces(file, signal));
  if (found.controls > 2 + file.size / 100) return undefined;
  // In a legacy encoding, under half of the bytes form UTF-8 by chance.
  if (found.utf8Bytes >= 2 * found.strayBytes) throw await invalid(file, 'utf-8', signal);

  const { guessEncoding } = await import('./guess.ts');
  const encoding = fits ? declared : await guessEncoding(found.sample);
  const isMixed = encoding === 'windows-1252' && found.westernUtf8 > 0;
  if (!encoding || isMixed) throw await invalid(file, 'utf-8', signal);
  // No runner-up is tried: a single-byte page would accept any damaged file, as nonsense.
  return fits ? certain(encoding) : checked(file, guessed(encoding, label), signal);
}

/** `label` is the encoding that is declared for the file. `undefined` if it is not text at all. */
export async function judgeEncoding(
  file: Bytes,
  { encoding: named, signal }: ExtractOptions,
  label?: string,
): Promise<Verdict | undefined> {
  const { head } = file;
  const stated =
    named === undefined ? markedEncoding(head) : withByteOrder(await requireEncoding(named), head);
  if (stated) return checked(file, certain(stated), signal);

  const declared = label && (await findEncoding(label));
  const wide = unmarkedWideEncoding(head);
  if (wide) {
    const agrees = declared && isWide(declared) && wide.startsWith(declared);
    return checked(file, agrees ? certain(wide) : guessed(wide, label), signal);
  }

  const jis = 'iso-2022-jp';
  if ((declared === jis || switchesToKanji(head)) && (await isValid(file, jis, signal))) {
    return declared === jis ? certain(jis) : guessed(jis, label);
  }
  if (!(await isUtf8File(file, signal))) return judgeLegacy(file, signal, label, declared);
  const contradicted = label && declared !== 'utf-8' && !(await isAsciiFile(file));
  return contradicted ? guessed('utf-8', label) : certain('utf-8');
}
