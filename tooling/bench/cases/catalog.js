/** The whole command on a catalog of a million entries, with clustered Text-Codes and uniform Data-Codes. */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openCatalog } from '@iscc-kit/catalog';
import { compose, decodeUnit, decompose } from '@iscc-kit/codec';
import { THRESHOLDS } from '@iscc-kit/prints';
import { makeEntries, ones } from '../codes.js';
import { asFast, iscc, milliseconds, race } from '../measure.js';

const COUNT = 1_000_000;
const QUERY = '/documents/0500000.txt';

/** Reads every entry, and compares the first 64 bits of the units that `code` has. */
async function scanCatalog(catalog, code) {
  const headOf = (unit) => Buffer.from(decodeUnit(unit).body);
  const [, text, data, instance] = decompose(code).map(headOf);
  const isNear = (head, unit, { radius, short }) => {
    const other = headOf(unit);
    const differing = (at) => ones(head.readInt32BE(at) ^ other.readInt32BE(at));
    return differing(0) + differing(4) <= Math.min(radius, short);
  };
  const start = performance.now();
  const paths = [];
  for await (const { path, units } of catalog.list()) {
    const isMatch =
      isNear(text, units[1], THRESHOLDS.text) ||
      isNear(data, units[2], THRESHOLDS.data) ||
      isNear(instance, units[3], THRESHOLDS.instance);
    if (isMatch) paths.push(path);
  }
  return { paths, seconds: (performance.now() - start) / 1000 };
}

export default async function* (folder) {
  const path = join(folder, 'million.sqlite');
  const isNew = !existsSync(path);
  const catalog = await openCatalog(path);
  if (isNew) await catalog.put(makeEntries('clustered', COUNT).entries);
  const code = compose((await catalog.get(QUERY)).units);
  const scanned = await scanCatalog(catalog, code);
  await catalog.close();

  const { ours } = await race({
    ours: () => iscc('catalog', 'search', code, '--catalog', path, '--json'),
  });
  const found = ours.result.split('\n').map((line) => JSON.parse(line).path);
  assert.deepEqual(found.toSorted(), scanned.paths);
  yield [
    '`iscc catalog search CODE`, a million entries',
    milliseconds(ours),
    `reading all entries: ${scanned.seconds.toFixed(1)} s`,
    asFast(ours, scanned),
  ];
}
