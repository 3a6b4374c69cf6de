/** Grouping a million entries. A scan for each would take too long, so a sample is scanned. */
import assert from 'node:assert/strict';
import { findDuplicates } from '@iscc-kit/catalog';
import { THRESHOLDS } from '@iscc-kit/prints';
import { makeEntries, ones, scan } from '../codes.js';
import { asFast } from '../measure.js';

const SAMPLE = 200;

function distance(words, a, b) {
  let sum = 0;
  for (let at = 0; at < 8; at++) sum += ones(words[8 * a + at] ^ words[8 * b + at]);
  return sum;
}

function measure(spread, count) {
  const { entries, text } = makeEntries(spread, count);
  const start = performance.now();
  const groups = findDuplicates(entries);
  const ours = { seconds: (performance.now() - start) / 1000 };
  const peak = process.resourceUsage().maxRSS * 1024;

  const groupOf = new Map();
  for (const { files } of groups)
    for (const { id } of files) if (id % (count / SAMPLE) === 0) groupOf.set(id, files);
  const { radius, long } = THRESHOLDS.text;
  const heads = text.filter((_, at) => at % 8 < 2);
  const scanStart = performance.now();
  for (let id = 0; id < count; id += count / SAMPLE) {
    const expected = scan(heads, 2, id, radius).filter(
      (other) => distance(text, id, other) <= long,
    );
    const found = groupOf.get(id)?.map((file) => file.id) ?? [id];
    assert.deepEqual(
      found.toSorted((a, b) => a - b),
      expected,
    );
  }
  // Each pair has to be compared only once.
  const scanned = { seconds: ((performance.now() - scanStart) / 1000) * (count / SAMPLE / 2) };
  return [
    `\`findDuplicates\`, ${count.toLocaleString('en')} ${spread} entries`,
    `${ours.seconds.toFixed(1)} s, ${groups.length} groups, ${(peak / 1e9).toFixed(2)} GB with its input`,
    `scan, extrapolated: ${scanned.seconds.toFixed(0)} s`,
    asFast(ours, scanned),
  ];
}

export default async function* () {
  // The smaller comes first, as the peak of memory is the process's.
  yield measure('uniform', 100_000);
  yield measure('clustered', 1_000_000);
}
