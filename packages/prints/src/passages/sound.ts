/** Excerpts of sound, by Chromaprint's values. A print is eight of them in a row, which come in about a second. */
import { countOnes } from '../hamming/bands.ts';
import { PASSAGE_KINDS, wordsIn, type Print } from '../print.ts';
import { THRESHOLDS } from '../thresholds.ts';
import { alignerOf, type Rules, type Track } from './align.ts';
import type { PassageKind } from './kind.ts';

/** From one value to the next, in seconds. */
const STEP = 1365 / 11_025;

/** Neighbours are much alike, so the first 64 bits, which an index holds, are of two that lie apart. */
const ORDER = [0, 4, 1, 5, 2, 6, 3, 7];

/** Silence and a held tone hardly change, and are the same in any work. */
const FEWEST_CHANGES = 8;

const RULES: Rules = {
  mode: 'audio',
  threshold: THRESHOLDS.sound,
  // Each value hears 22 steps.
  seconds: (ORDER.length + 21) * STEP,
  leastEvidence: 1.5,
};

function printAt(values: readonly number[], first: number): Print | undefined {
  let changes = 0;
  for (let at = first + 1; at < first + ORDER.length; at++)
    changes += countOnes(values[at]! ^ values[at - 1]!);
  if (changes < FEWEST_CHANGES) return undefined;
  const words = ORDER.map((offset) => values[first + offset]!);
  return { kind: PASSAGE_KINDS.sound, type: 'sound', words };
}

/** A print begins at every `stride`-th value. */
function trackOf(audioPrints: string | undefined, stride: number): Track {
  const values = wordsIn(audioPrints ?? '');
  const length = Math.max(0, Math.floor((values.length - ORDER.length) / stride) + 1);
  const prints = Array.from({ length }, (_, at) => printAt(values, at * stride));
  return { start: 0, step: stride * STEP, prints };
}

const heardIn = ({ prints }: Track) => prints.filter((print) => print !== undefined);

export const secondsOfSound = (audioPrints: string) => (audioPrints.length / 16) * 3 * STEP;

export const sound: PassageKind = {
  printsOf: ({ audioPrints }) => heardIn(trackOf(audioPrints, ORDER.length)),
  queryOf({ audioPrints }) {
    const ours = trackOf(audioPrints, 1);
    const align = alignerOf(ours, RULES);
    return {
      prints: heardIn(ours),
      sharedWith: (entry) => align(trackOf(entry.audioPrints, ORDER.length)),
    };
  },
};
