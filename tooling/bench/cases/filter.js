import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { textCode } from '@iscc-kit/text';
import { prose, randomBytes, save } from '../inputs.js';
import { asFast, BIN, inSeconds, timed } from '../measure.js';
import { watchMemory } from '../memory.js';

const ROWS_IN_PIECE = 1000;
const PHRASES = 50;
const PHRASE_LENGTH = 40;

/** Rows of 2 kB, each of phrases from all over one long text. Every tenth is the one before it with another ending. */
function saveRows(folder, count) {
  const source = prose('English', 2 ** 23).replaceAll('\n', ' ');
  function piece(index) {
    const random = randomBytes(`rows ${index}`, 4 * PHRASES * ROWS_IN_PIECE);
    const phrase = (at) => {
      const start = random.readUInt32LE(4 * at) % (source.length - PHRASE_LENGTH);
      return source.slice(start, start + PHRASE_LENGTH);
    };
    const lines = Array.from({ length: ROWS_IN_PIECE }, (_, row) => {
      const first = PHRASES * (row % 10 === 9 ? row - 1 : row);
      const phrases = Array.from({ length: PHRASES - 1 }, (__, at) => phrase(first + at));
      return `{"text":"${phrases.join('')}${phrase(PHRASES * row + PHRASES - 1)}"}\n`;
    });
    return lines.join('');
  }
  return save(folder, 'rows.jsonl', piece, count / ROWS_IN_PIECE);
}

async function bareLoop(path) {
  let count = 0;
  for await (const line of createInterface({ input: createReadStream(path) }))
    if (textCode(JSON.parse(line).text, { bits: 256, clean: true }).iscc) count++;
  return count;
}

async function filter(path) {
  const child = spawn(process.execPath, [BIN, 'filter', path, '--drop-similar'], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const stop = await watchMemory(child.pid, 100);
  const [summary] = await Promise.all([text(child.stderr), once(child, 'close')]);
  return { kept: Number(/(\d+) kept/.exec(summary)[1]), megabytes: await stop() };
}

export default async function* (folder) {
  const runs = [];
  for (const count of [100_000, 1_000_000]) {
    const path = saveRows(folder, count);
    const [ours, loop] = [await timed(() => filter(path)), await timed(() => bareLoop(path))];
    rmSync(path);
    assert.equal(loop.result, count);
    assert.equal(ours.result.kept, 0.9 * count);
    runs.push(ours.result);
    yield [
      `\`iscc filter --drop-similar\`, ${count} rows of 2 kB`,
      `${inSeconds(ours)}, ${Math.round(ours.result.megabytes)} MB`,
      `A loop over \`textCode\`: ${inSeconds(loop)}`,
      asFast(ours, loop),
    ];
  }
  const [few, many] = runs;
  const bytes = (1e6 * (many.megabytes - few.megabytes)) / (many.kept - few.kept);
  yield [
    'The same: memory for each further row that is kept',
    `${Math.round(bytes)} bytes`,
    '',
    '',
  ];
}
