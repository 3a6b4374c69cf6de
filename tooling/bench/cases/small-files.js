import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { smallTexts } from '../inputs.js';
import { inSeconds, iscc, output, race, theTime } from '../measure.js';

const LOOP = fileURLToPath(new URL('../baselines/unit-loop.js', import.meta.url));

export default async function* (scratch) {
  const [folder, catalog] = [smallTexts(scratch), join(scratch, 'small.sqlite')];
  const loop = (work) => () => output(process.execPath, [LOOP, work, folder]);
  const codesOf = (work) => () => iscc(work, folder).replace(/ .*/g, '');
  function add() {
    rmSync(catalog, { force: true });
    return iscc('catalog', 'add', '--catalog', catalog, folder);
  }
  const verify = () => iscc('catalog', 'verify', '--catalog', catalog);
  const times = await race(
    {
      sumLoop: loop('sum'),
      sum: codesOf('sum'),
      genLoop: loop('gen'),
      gen: codesOf('gen'),
      add,
      verify,
    },
    5,
  );
  for (const work of ['sum', 'gen']) assert.equal(times[work].result, times[`${work}Loop`].result);
  const rows = { sum: 'sum', gen: 'gen', 'catalog add': 'gen', 'catalog verify': 'sum' };
  for (const [command, work] of Object.entries(rows)) {
    const ours = times[command.replace('catalog ', '')];
    const plain = times[`${work}Loop`];
    yield [
      `\`iscc ${command}\`, 10,000 texts of 2.4 kB`,
      inSeconds(ours),
      `The loop for \`${work}\`: ${inSeconds(plain)}`,
      theTime(ours, plain),
    ];
  }
}
