/** Items as a store holds them. */
import { sep } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import type { Item } from './entry.ts';
import { bandRadius, masksWithin, probeCount } from './hamming/bands.ts';
import { passagesOf, printsOf, type Print } from './prints.ts';
import type { Head, KeyRange, Probe, Row } from './store-contract.ts';
import { thresholdOf } from './thresholds.ts';

/** With JSON's escapes, any name is text that a database takes, and a prefix stays a prefix. */
const keyOf = (path: string) => JSON.stringify(path).slice(1, -1);

export const pathOf = (key: string) => JSON.parse(`"${key}"`) as string;

export const EVERYTHING: KeyRange = { from: '' };

export const exactly = (path: string): KeyRange => ({ from: keyOf(path), to: `${keyOf(path)} ` });

/** A path itself, and what is in it if it is a folder. */
export function rangesAt(path: string): KeyRange[] {
  const from = keyOf(path.endsWith(sep) ? path : path + sep);
  const to = from.slice(0, -1) + String.fromCharCode(from.charCodeAt(from.length - 1) + 1);
  return path.endsWith(sep) ? [{ from, to }] : [exactly(path), { from, to }];
}

function headOf({ kind, words: [first = 0, second = 0] }: Print): Head {
  return { kind, bands: [first >>> 16, first & 0xffff, second >>> 16, second & 0xffff] };
}

export function toJson(item: Item): string {
  try {
    return JSON.stringify(item);
  } catch (cause) {
    const message = `The entry for ${JSON.stringify(item.path)} can't be written as JSON: ${messageOf(cause)}`;
    throw new IsccError('INVALID_ARGUMENT', message, { cause });
  }
}

export function toRow(item: Item): Row & { heads: Head[] } {
  const prints = item.error ? [] : [...printsOf(item), ...passagesOf(item)];
  const heads = new Map(
    prints.map(headOf).map((head) => [`${head.kind} ${head.bands.join()}`, head]),
  );
  return {
    path: keyOf(item.path),
    edition: item.edition,
    json: toJson(item),
    heads: [...heads.values()],
  };
}

export const fromRow = ({ json }: Row) => JSON.parse(json) as Item;

/** Past this, the look-ups touch a sixth of an index at random, and a scan in order is quicker. */
const MOST_PROBES = 11_000;

export function toProbe(print: Print, chosenRadius?: number): Probe {
  const head = headOf(print);
  const { radius } = thresholdOf(print.type, chosenRadius);
  if (probeCount(radius) > MOST_PROBES) return { ...head, radius };
  const around = (value: number, band: number) =>
    Array.from(masksWithin(bandRadius(radius, band)), (mask) => value ^ mask);
  return { ...head, radius, values: head.bands.map(around) };
}
