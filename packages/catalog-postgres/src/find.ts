/** Multi-index hashing in SQL. Only the rows within the radius leave the server. */
import { Votes, type Head, type Probe, type Row, type RowId } from '@iscc-kit/catalog/store';
import type { Sql } from './connection.ts';

const BANDS = [0, 1, 2, 3];

/** A long text has thousands of passages, and each takes a thousand look-ups. */
const PROBES_AT_ONCE = 64;

/** A head as a signed `bigint`. */
export function bitsOf({ bands }: Head): bigint {
  return BigInt.asIntN(
    64,
    bands.reduce((bits, band) => (bits << 16n) | BigInt(band), 0n),
  );
}

/**
 * $1 and $2 are the probes' bits and radii. `OFFSET 0` keeps the planner from turning the look-ups
 * into a join, for which it might read a whole index.
 */
const lookUp = (band: number, parameter: number, condition: string) => `
  SELECT probe, item FROM unnest($${parameter}::integer[], $${parameter + 1}::integer[]) AS wanted (probe, key),
  LATERAL (
    SELECT item FROM iscc.heads
    WHERE ((kind << 16) | ((bits >> ${48 - 16 * band}) & 65535)::integer) ${condition}
      AND bit_count((bits # ($1::bigint[])[probe])::bit(64)) <= ($2::integer[])[probe]
    OFFSET 0
  ) AS near`;

/** The last part scans all heads of a kind, for the probes that have no values. */
const NEAR = [
  ...BANDS.map((band) => lookUp(band, 3 + 2 * band, '= key')),
  lookUp(0, 11, 'BETWEEN key AND key + 65535'),
].join(' UNION ALL ');

const ROWS = 'SELECT id, path, edition, json FROM iscc.items WHERE id = ANY ($1::bigint[])';

function parametersOf(probes: readonly Probe[]): unknown[] {
  const wanted = (valuesOf: (probe: Probe) => readonly number[]) => [
    probes.flatMap((probe, at) => valuesOf(probe).map(() => at + 1)),
    probes.flatMap((probe) => valuesOf(probe).map((value) => (probe.kind << 16) | value)),
  ];
  return [
    probes.map(bitsOf),
    probes.map(({ radius }) => radius),
    ...BANDS.flatMap((band) => wanted(({ values }) => values?.[band] ?? [])),
    ...wanted(({ values }) => (values ? [] : [0])),
  ].map((numbers) => `{${numbers.join()}}`);
}

export async function find(sql: Sql, probes: readonly Probe[]): Promise<RowId[]> {
  const votes = new Votes<string>();
  for (let at = 0; at < probes.length; at += PROBES_AT_ONCE) {
    const some = probes.slice(at, at + PROBES_AT_ONCE);
    const found = some.map(() => new Set<string>());
    for (const { probe, item } of await sql<{ probe: number; item: string }>(
      NEAR,
      parametersOf(some),
    ))
      found[probe - 1]!.add(item);
    for (const items of found) votes.add(items);
  }
  return votes.ranked();
}

export async function rowsOf(sql: Sql, ids: readonly RowId[]): Promise<Row[]> {
  const rows = await sql<Row & { id: RowId }>(ROWS, [ids]);
  const byId = new Map(rows.map(({ id, ...row }) => [id, row]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}
