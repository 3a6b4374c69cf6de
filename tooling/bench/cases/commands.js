/** The commands that do more with a file than `gen`, each beside the step that it builds on. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { photo, save, SMALL_COUNT, smallTexts } from '../inputs.js';
import { inSeconds, iscc, race, theTime, timed } from '../measure.js';

const rowOf = (work, ours, name, other) => [
  work,
  inSeconds(ours),
  `${name}: ${inSeconds(other)}`,
  theTime(ours, other),
];
const countIn = ({ result }, pattern) => result.match(pattern).length;

async function tagging(scratch) {
  const jpeg = await photo('tag', 4000, 3000);
  const [path, tagged] = [save(scratch, 'untagged.jpg', () => jpeg), join(scratch, 'tagged.jpg')];
  function tag() {
    rmSync(tagged, { force: true });
    return iscc('tag', path, '--name', 'The Harbour', '--output', tagged);
  }
  const { ours, gen } = await race({ ours: tag, gen: () => iscc(path) });
  assert.equal(ours.result, iscc(tagged));
  return rowOf('`iscc tag`, a JPEG of 12 megapixels', ours, '`gen`', gen);
}

export default async function* (scratch) {
  yield await tagging(scratch);

  const folder = smallTexts(scratch);
  const names = readdirSync(folder);
  const gen = await timed(() => iscc('--json', folder));
  const besideGen = (work, ours) => rowOf(work, ours, '`gen` of the texts', gen);

  const members = names.map((name) => [name, readFileSync(join(folder, name))]);
  const zip = save(scratch, 'texts.zip', () => zipSync(Object.fromEntries(members)));
  const inside = await timed(() => iscc('--inside', zip));
  assert.equal(countIn(inside, /!\/t\d+/g), SMALL_COUNT);
  yield besideGen('`iscc --inside`, a ZIP of 10,000 texts of 2.4 kB', inside);

  const catalog = ['--catalog', join(scratch, 'works.sqlite')];
  const cells = names.map((name, at) => `${join(folder, name)},Work ${at}`);
  const sheet = save(scratch, 'works.csv', () => ['path,title', ...cells].join('\n'));
  const register = await timed(() => iscc('catalog', 'register', ...catalog, '--from', sheet));
  yield besideGen('`iscc catalog register --from`, those texts', register);

  const search = await timed(() => iscc('catalog', 'search', ...catalog, folder));
  assert.equal(countIn(search, /^ +identical/gm), SMALL_COUNT);
  yield besideGen('`iscc catalog search`, each of them in that catalog', search);

  const key = ['--key-file', join(scratch, 'key.json')];
  iscc('keygen', ...key);
  const records = save(scratch, 'records.jsonl', () => gen.result);
  const sign = await timed(() => iscc('sign', ...key, records));
  assert.equal(countIn(sign, /"signature"/g), SMALL_COUNT);
  yield besideGen('`iscc sign`, their records', sign);

  const signed = save(scratch, 'signed.jsonl', () => sign.result);
  yield besideGen('`iscc verify`, those signatures', await timed(() => iscc('verify', signed)));
}
