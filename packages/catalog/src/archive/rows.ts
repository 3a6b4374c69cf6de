/** Items as a store holds them. */
import { sep } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { fromLine, lastGoodIn, toLine, type Dossier, type Line } from './dossier.ts';
import { bandRadius, masksWithin, probeCount } from '@iscc-kit/prints';
import { passagePrintsOf, type Print } from '@iscc-kit/prints';
import { printsOf } from '../match/prints.ts';
import type { Head, KeyRange, NewRow, Probe, Row } from './store-contract.ts';
import { thresholdOf } from '@iscc-kit/prints';
import { idPrintsOf } from './ids.ts';

/** With JSON's escapes, any name is text that a database takes, and a prefix stays a prefix. */
export const keyOf = (path: string) => JSON.stringify(path).slice(1, -1);

export const pathOf = (key: string) => JSON.parse(`"${key}"`) as string;

export const EVERYTHING: KeyRange = { from: '' };

export const exactly = (path: string): KeyRange => ({ from: keyOf(path), to: `${keyOf(path)} ` });

export function startingWith(start: string): KeyRange {
  const from = keyOf(start);
  return {
    from,
    to: from.slice(0, -1) + String.fromCharCode(from.charCodeAt(from.length - 1) + 1),
  };
}

/** A path itself, and what is in it if it is a folder. */
export const rangesAt = (path: string): KeyRange[] =>
  path.endsWith(sep) ? [startingWith(path)] : [exactly(path), startingWith(path + sep)];

function headOf({ kind, words: [first = 0, second = 0] }: Print): Head {
  return { kind, bands: [first >>> 16, first & 0xffff, second >>> 16, second & 0xffff] };
}

export function toJson(dossier: Dossier): string {
  try {
    return JSON.stringify(toLine(dossier));
  } catch (cause) {
    const message = `The entry for ${JSON.stringify(dossier.path)} can't be written as JSON: ${messageOf(cause)}`;
    throw new IsccError('INVALID_ARGUMENT', message, { cause });
  }
}

/** Every entry that it ever had can be found by its units, and the last good one by its passages too. */
function headsOf(dossier: Dossier): Head[] {
  const lastGood = lastGoodIn(dossier);
  const prints = [
    ...(lastGood
      ? [...printsOf(lastGood), ...passagePrintsOf(lastGood), ...idPrintsOf(lastGood)]
      : []),
    ...dossier.history.flatMap(({ entry }) => printsOf(entry)),
  ];
  const heads = new Map(
    prints.map(headOf).map((head) => [`${head.kind} ${head.bands.join()}`, head]),
  );
  return [...heads.values()];
}

export function toRow(dossier: Dossier, hasSameHeads = false): NewRow {
  let heads = hasSameHeads ? undefined : headsOf(dossier);
  return {
    path: keyOf(dossier.path),
    edition: dossier.edition,
    json: toJson(dossier),
    hasSameHeads,
    // A store may ignore the hint, and ask all the same.
    get heads() {
      return (heads ??= headsOf(dossier));
    },
  };
}

export const fromRow = ({ json }: Pick<Row, 'json'>) => fromLine(JSON.parse(json) as Line);

/** Past this, the look-ups touch a sixth of an index at random, and a scan in order is quicker. */
const MOST_PROBES = 11_000;

export function toProbe(print: Print, chosenRadius?: number): Probe {
  const head = headOf(print);
  const { radius, isLookedUpQuickly } = thresholdOf(print.type, chosenRadius);
  if (isLookedUpQuickly) return { ...head, radius, values: head.bands.map((value) => [value]) };
  if (probeCount(radius) > MOST_PROBES) return { ...head, radius };
  const around = (value: number, band: number) =>
    Array.from(masksWithin(bandRadius(radius, band)), (mask) => value ^ mask);
  return { ...head, radius, values: head.bands.map(around) };
}
