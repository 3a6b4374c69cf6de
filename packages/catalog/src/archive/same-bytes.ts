import { parse } from '@iscc-kit/codec';
import type { Entry } from './entry.ts';

type Hashed = Pick<Entry, 'units' | 'datahash' | 'tophash'>;

export const instanceOf = ({ units }: Hashed) =>
  units.map((unit) => parse(unit)).find(({ mainType }) => mainType === 'INSTANCE');

/** By the whole hash. An imported entry may have only its Instance-Code, or nothing to tell by: then it is undefined. */
export function haveSameBytes(a: Hashed, b: Hashed): boolean | undefined {
  const [own, other] = [a.datahash ?? a.tophash, b.datahash ?? b.tophash];
  if (own && other) return own === other;
  const [one, two] = [instanceOf(a)?.body, instanceOf(b)?.body];
  return one && two && one.every((byte, at) => byte === (two[at] ?? byte));
}
