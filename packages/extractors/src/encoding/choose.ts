/** Chooses a file's encoding. All of the file is valid in the one that is chosen. */
import { IsccError } from '@iscc-kit/codec';
import { createWarning, type ExtractOptions, type Warning } from '@iscc-kit/registry';
import { concat } from '@iscc-kit/extractor-common/internal/bytes';
import { inSteps, STEP } from '@iscc-kit/extractor-common/internal/encoding/decoder';
import { guessEncoding } from './guess.ts';
import {
  findEncoding,
  isWide,
  requireEncoding,
} from '@iscc-kit/extractor-common/internal/encoding/names';
import { markedEncoding } from '@iscc-kit/extractor-common/internal/encoding/signs';
import { invalidOffset, isValid, type Bytes } from './validate.ts';
import { unicodeEncodingOf } from './binary.ts';

export interface ChosenEncoding {
  readonly encoding: string;
  readonly warnings: readonly Warning[];
}

const JIS = 'iso-2022-jp';
/** How much ASCII the sample for a guess has before its first other byte. */
const LEAD_BYTES = 256;

const stated = (encoding: string): ChosenEncoding => ({ encoding, warnings: [] });

function guessed(encoding: string, label?: string): ChosenEncoding {
  const finding = label
    ? `The file declares the encoding ${JSON.stringify(label)}, which doesn't fit its bytes`
    : "The file doesn't state its encoding";
  const warning = createWarning('ENCODING_GUESSED', `${finding}, so it was read as ${encoding}.`, {
    remedy: 'If that is wrong, name the right one',
    option: 'encoding',
  });
  return { encoding, warnings: [warning] };
}

async function checked(file: Bytes, chosen: ChosenEncoding, signal: AbortSignal) {
  const { encoding } = chosen;
  if (await isValid(file, encoding, signal)) return chosen;
  const offset = await invalidOffset(file, encoding, signal);
  const reason = `The text is not valid ${encoding} at byte offset ${offset}.`;
  throw new IsccError('INVALID_ENCODING', reason, {
    remedy: 'Repair it there or, if it has another encoding, name the right one',
    option: 'encoding',
  });
}

/** The bytes from just before the first one outside ASCII, since jschardet reads only a start. Empty if there is none. */
async function sampleOf(file: Bytes, signal: AbortSignal): Promise<Uint8Array> {
  let sample: Uint8Array = new Uint8Array();
  let isFound = false;
  for await (const step of inSteps(file.stream())) {
    signal.throwIfAborted();
    sample = concat([sample, step]);
    if (!isFound) {
      const first = sample.findIndex((byte) => byte > 0x7f);
      isFound = first >= 0;
      sample = sample.subarray(isFound ? Math.max(0, first - LEAD_BYTES) : -LEAD_BYTES);
    }
    if (sample.length >= STEP) break;
  }
  return isFound ? sample : new Uint8Array();
}

/** ISO-2022-JP is all ASCII bytes, and so passes for UTF-8. Unlike a terminal's colours, its escapes start `ESC $`. */
function hasShift(head: Uint8Array): boolean {
  for (let at = head.indexOf(0x1b); at >= 0; at = head.indexOf(0x1b, at + 1)) {
    if (head[at + 1] === 0x24) return true;
  }
  return false;
}

/** The names `utf-16` and `utf-32` leave the byte order to the text. */
async function namedEncoding(label: string, head: Uint8Array): Promise<string> {
  const encoding = await requireEncoding(label);
  if (encoding !== 'utf-16' && encoding !== 'utf-32') return encoding;
  const shown = await unicodeEncodingOf(head);
  return shown?.startsWith(encoding) ? shown : `${encoding}le`;
}

/** `label` is the encoding that the file declares. Undefined if the file is not text at all. */
export async function chooseEncoding(
  file: Bytes,
  { encoding: named, signal }: ExtractOptions,
  label?: string,
): Promise<ChosenEncoding | undefined> {
  const { head } = file;
  const known = named === undefined ? markedEncoding(head) : await namedEncoding(named, head);
  if (known) return checked(file, stated(known), signal);

  const declared = label && (await findEncoding(label));
  const wide = await unicodeEncodingOf(head);
  if (wide) {
    const agrees = declared && isWide(declared) && wide.startsWith(declared);
    return checked(file, agrees ? stated(wide) : guessed(wide, label), signal);
  }

  const mayBeJis = declared === JIS || (hasShift(head) && (await guessEncoding(head)) === JIS);
  if (mayBeJis && (await isValid(file, JIS, signal))) {
    return declared === JIS ? stated(JIS) : guessed(JIS, label);
  }
  if (await isValid(file, 'utf-8', signal)) {
    const contradicts = label && declared !== 'utf-8' && (await sampleOf(file, signal)).length > 0;
    return contradicts ? guessed('utf-8', label) : stated('utf-8');
  }
  if (declared && !declared.startsWith('utf-') && (await isValid(file, declared, signal))) {
    return stated(declared);
  }
  const guess = await guessEncoding(await sampleOf(file, signal));
  return guess === undefined ? undefined : checked(file, guessed(guess, label), signal);
}
