/** Multi-index hashing in SQL. */
import { BANDS, countOnes, Votes } from '@iscc-kit/prints';
import type { DatabaseSyncInstance as Database } from '@photostructure/sqlite';
import type { Probe } from '../store-contract.ts';

const othersOf = (band: number) => BANDS.filter((other) => other !== band);

/**
 * The heads whose three other bands are within the radius. A row that leaves SQLite costs far more than this test.
 * It has neither XOR nor a count of bits, so the bits are added up in threes and sixes. `OFFSET 0` keeps it
 * from writing each step into the next, twice over.
 */
function nearBy(band: number, condition: string): string {
  const [high, middle, low] = othersOf(band);
  return `
    WITH joined AS (
      SELECT item, band${band} AS own, (band${high} << 32) | (band${middle} << 16) | band${low} AS ones
      FROM heads WHERE kind = :kind ${condition} LIMIT -1 OFFSET 0
    ), differing AS (
      SELECT item, own, (ones | :bits) - (ones & :bits) AS ones FROM joined LIMIT -1 OFFSET 0
    ), threes AS (
      SELECT item, own, ones - ((ones >> 1) & 0x6db6db6db6db) - ((ones >> 2) & 0x249249249249) AS ones
      FROM differing LIMIT -1 OFFSET 0
    )
    SELECT item, own, ((ones + (ones >> 3)) & 0x1c71c71c71c7) % 63 AS distance FROM threes
    WHERE distance <= :radius`;
}

type Near = Record<'item' | 'own' | 'distance', number>;

export function prepareFind(database: Database): (probes: readonly Probe[]) => number[] {
  const scan = database.prepare(nearBy(0, ''));
  const lookUps = BANDS.map((band) =>
    database.prepare(nearBy(band, `AND band${band} IN (SELECT value FROM json_each(:values))`)),
  );

  function itemsNear({ kind, bands, radius, values }: Probe): Set<number> {
    const items = new Set<number>();
    for (const band of values ? BANDS : ([0] as const)) {
      const bits = othersOf(band).reduce((all, other) => (all << 16n) | BigInt(bands[other]), 0n);
      const rows = values
        ? lookUps[band]!.all({ kind, bits, radius, values: JSON.stringify(values[band]) })
        : scan.iterate({ kind, bits, radius });
      for (const { item, own, distance } of rows as Iterable<Near>)
        if (distance + countOnes(own ^ bands[band]) <= radius) items.add(item);
    }
    return items;
  }

  return (probes) => {
    const votes = new Votes<number>();
    for (const probe of probes) votes.add(itemsNear(probe));
    return votes.ranked();
  };
}
