/** The standard's granular features: a text's passages, and a video's scenes. */
import { decodeUnit, hasFeaturelessText } from '@iscc-kit/codec';
import type { Features } from '@iscc-kit/registry';
import { countOnes } from '../hamming/bands.ts';
import { HammingIndex } from '../hamming/hamming-index.ts';
import type { SharedSpan, Span } from '../places.ts';
import { headOf, matchOf, PASSAGE_KINDS, wordsIn, wordsOf, type Print } from '../print.ts';
import { thresholdOf } from '../thresholds.ts';
import type { PassageKind, Printed } from './kind.ts';

type Passage = Print & Span;

/** That of any passage with no letters, digits or symbols, such as a long rule. */
const EMPTY_WORDS = wordsOf(
  decodeUnit('EADSL4F2WZY7KBXBYUZPREWZ26IXUJJOPJJAQMXVSY5IZVHJU7RRFNI').body,
);

function passagesIn({ simprints, offsets, sizes, byte_offsets }: Features): Passage[] {
  return simprints.flatMap((simprint, at) => {
    const words = wordsIn(simprint);
    if (words.every((word, place) => word === EMPTY_WORDS[place])) return [];
    const place = {
      offset: offsets[at]!,
      size: sizes[at]!,
      ...(byte_offsets && { unit: 'bytes' as const }),
    };
    return { kind: PASSAGE_KINDS.passage, type: 'passage', words, ...place };
  });
}

/** An ordinary scene sets about 100 bits. One that is flat, or nearly so, sets few, and would match any other such. */
const FEWEST_ONES = 48;

function scenesIn({ simprints, offsets, sizes }: Features): Passage[] {
  let end = 0;
  return simprints.flatMap((simprint, at) => {
    const [words, offset, size] = [wordsIn(simprint), offsets?.[at] ?? end, sizes[at]!];
    end = Number((offset + size).toFixed(3));
    if (words.reduce((ones, word) => ones + countOnes(word), 0) < FEWEST_ONES) return [];
    return { kind: PASSAGE_KINDS.scene, type: 'scene', words, offset, size, unit: 'seconds' };
  });
}

function passagesOf(record: Printed): Passage[] {
  const features = hasFeaturelessText(record) ? [] : (record.features ?? []);
  return features.flatMap((set) => (set.subtype === 'video' ? scenesIn(set) : passagesIn(set)));
}

/** Times are rounded to milliseconds. */
const follows = (span: Span, before: Span) =>
  Math.abs(span.offset - before.offset - before.size) < 0.002;

const spanOf = ({ offset, size, unit }: Passage): Span => ({ offset, size, ...(unit && { unit }) });

/** Pairs each of `theirs` with the nearest of `ours`, and joins those that run on in both. */
function sharedPassages(
  ours: readonly Passage[],
  index: HammingIndex,
  theirs: readonly Passage[],
  radius?: number,
) {
  const shared: SharedSpan[] = [];
  for (const passage of theirs) {
    const last = shared.at(-1);
    const runsOn = (query: Span) =>
      Boolean(last && follows(passage, last) && follows(query, last.query));
    const [best] = index
      .search(headOf(passage), thresholdOf(passage.type, radius).radius)
      .flatMap((position) => {
        const match = matchOf(ours[position]!, passage, radius);
        return match ? [{ ...match, query: spanOf(ours[position]!) }] : [];
      })
      .sort((a, b) => a.distance - b.distance || Number(runsOn(b.query)) - Number(runsOn(a.query)));
    if (!best) continue;
    const mode = passage.type === 'scene' ? 'video' : 'text';
    if (last && runsOn(best.query)) {
      last.size += passage.size;
      last.query.size += best.query.size;
      last.distance = Math.max(last.distance, best.distance);
    } else shared.push({ mode, ...spanOf(passage), ...best });
  }
  return shared;
}

export const features: PassageKind = {
  printsOf: passagesOf,
  queryOf(query, radius) {
    const ours = passagesOf(query);
    const index = new HammingIndex(BigUint64Array.from(ours, headOf));
    return {
      prints: ours,
      // Scenes are the coarser evidence, and serve where either video has no timeline.
      sharedWith: (entry) =>
        query.timeline && entry.timeline
          ? []
          : sharedPassages(ours, index, passagesOf(entry), radius),
    };
  },
};
