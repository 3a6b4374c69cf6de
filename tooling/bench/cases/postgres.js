/** Search among a million entries on PostgreSQL, with clustered Text-Codes and uniform Data-Codes. */
import assert from 'node:assert/strict';
import { openPostgresCatalog } from '@iscc-kit/catalog-postgres';
import { compose } from '@iscc-kit/codec';
import { THRESHOLDS } from '@iscc-kit/prints';
import { startPostgres } from '../../testing/postgres.js';
import { makeEntries, scan } from '../codes.js';
import { asFast, median, milliseconds } from '../measure.js';

const COUNT = 1_000_000;
const QUERIES = 101;

/** Commits are durable. Autovacuum is off so that the state straight after an import can be measured. */
const SETTINGS = { shared_buffers: '2GB', max_wal_size: '16GB', autovacuum: 'off' };

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

/** The server's own time to compare every head with the Text-Code and Data-Code of an entry. */
function scanHeads(server, url, { text, data }, id) {
  const isNear = (words) => {
    const bits = Buffer.from(words.buffer, words.byteOffset + 32 * id, 8).toString('hex');
    return `bit_count(bits::bit(64) # x'${bits}') <= 8`;
  };
  const sql = `EXPLAIN (ANALYZE, TIMING OFF, FORMAT JSON)
    SELECT item FROM iscc.heads WHERE ${isNear(text)} OR ${isNear(data)}`;
  return JSON.parse(server.psql(url, sql))[0]['Execution Time'] / 1000;
}

/** The median time of different queries, each checked against a scan of the codes in memory. */
async function searchMany(catalog, { entries, text, data }, first, radius) {
  const times = [];
  for (let at = 0; at < QUERIES; at++) {
    const id = first + at * 9001;
    const code = compose(entries[id].units);
    const { result, seconds } = await timed(() => catalog.search(code, { radius }));
    const expected = new Set([
      ...scan(text, 8, id, radius ?? THRESHOLDS.text.short),
      ...scan(data, 8, id, radius ?? THRESHOLDS.data.short),
    ]);
    assert.deepEqual(new Set(result.map(({ entry }) => entry.id)), expected);
    times.push(seconds);
  }
  return { seconds: median(times) };
}

export default async function* () {
  const server = await startPostgres(SETTINGS);
  try {
    const url = server.newDatabase();
    const catalog = await openPostgresCatalog(url);
    const codes = makeEntries('clustered', COUNT);
    const { seconds } = await timed(() => catalog.put(codes.entries));
    yield ['PostgreSQL: `put` of a million entries', `${seconds.toFixed(0)} s`, '', ''];

    let first = 0;
    for (const state of ['straight after the import', 'after `VACUUM`']) {
      if (first > 0) server.psql(url, 'VACUUM ANALYZE iscc.items, iscc.heads');
      const scanned = { seconds: median([1, 2, 3].map((id) => scanHeads(server, url, codes, id))) };
      for (const radius of [8, undefined]) {
        const ours = await searchMany(catalog, codes, (first += 1000), radius);
        yield [
          `PostgreSQL: search, ${radius ? `radius ${radius}` : 'default thresholds'}, ${state}`,
          milliseconds(ours),
          `a scan in SQL: ${milliseconds(scanned)}`,
          asFast(ours, scanned),
        ];
      }
    }
    for (const table of ['items', 'heads']) {
      const [rows, indexes] = server
        .psql(url, `SELECT pg_table_size('iscc.${table}'), pg_indexes_size('iscc.${table}')`)
        .split('|')
        .map((bytes) => Math.round(bytes / COUNT));
      yield [
        `PostgreSQL: \`${table}\`, for each entry`,
        `${rows} B + ${indexes} B of indexes`,
        '',
        '',
      ];
    }
    await catalog.close();
  } finally {
    await server.stop();
  }
}
