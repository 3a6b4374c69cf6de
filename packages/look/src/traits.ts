/** What one of two copies has that the other lacks, by their readers' word. */
import type { Traits } from '@iscc-kit/registry';
import type { Advantage, Advantages } from './difference.ts';
import { digestOf } from './digest.ts';

/** The same traits with a digest for each field, as a cover can be large. */
export const compactTraits = ({ fields = {}, ...rest }: Traits): Traits => ({
  ...rest,
  fields: Object.fromEntries(Object.entries(fields).map(([name, one]) => [name, digestOf(one)])),
});

const UNKNOWN: Advantage = { trait: 'unknown', summary: "traits that its reader doesn't state" };

const mapOf = <T>(record: Readonly<Record<string, T>> = {}) => new Map(Object.entries(record));

function advantagesOf(own: Traits, other: Traits): Advantage[] {
  const [amounts, fields] = [mapOf(other.amounts), mapOf(other.fields)];
  const found: Advantage[] = [];
  for (const [trait, amount] of mapOf(own.amounts)) {
    const rival = amounts.get(trait) ?? 0;
    if (amount <= rival) continue;
    found.push({
      trait,
      summary: rival > 0 ? `more ${trait} (${amount} against ${rival})` : trait,
    });
  }
  for (const [trait, digest] of mapOf(own.fields)) {
    if (digest === fields.get(trait)) continue;
    found.push({ trait, summary: fields.has(trait) ? `its own ${trait}` : trait });
  }
  return found;
}

/** For compact traits. Their codings are left to the comparison of the content, which can check them. */
export function compareTraits(a: Traits | undefined, b: Traits | undefined): Advantages {
  if (!a || !b) return { a: [UNKNOWN], b: [UNKNOWN] };
  return { a: advantagesOf(a, b), b: advantagesOf(b, a) };
}
