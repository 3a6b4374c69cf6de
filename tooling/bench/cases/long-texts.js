/** The peak memory of all the command's processes, on two long tables. Linux only. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { randomNumbers, save } from '../inputs.js';
import { BIN } from '../measure.js';
import { watchMemory } from '../memory.js';

const ROWS = 800_000;

async function peakOf(args, expected) {
  const child = spawn(process.execPath, [BIN, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  const printed = text(child.stdout);
  const stop = await watchMemory(child.pid);
  assert.match(await printed, expected);
  return stop();
}

export default async function* (folder) {
  const random = randomNumbers('table');
  const cell = () => Math.floor(random() * 2 ** 32).toString(36);
  const rows = Array.from({ length: ROWS }, (_, at) =>
    [at, cell(), cell(), cell(), (1000 * random()).toFixed(2), '2024'].join(),
  );
  const table = save(folder, 'table.csv', () => rows.join('\n'));
  const edited = save(folder, 'edited.csv', () => rows.with(ROWS / 2, 'withdrawn').join('\n'));
  const spaced = save(folder, 'spaced.csv', () => rows.join(' \n'));
  const each = statSync(table).size / 1e6;
  for (const [work, args, expected] of [
    ['with one edit', ['compare', table, edited], /withdrawn/],
    ['in other spacing', ['compare', table, spaced], /same text/],
    ['with one edit', ['dupes', '--no-cache', table, edited], /withdrawn/],
  ]) {
    const megabytes = await peakOf(args, expected);
    yield [
      `\`iscc ${args[0]}\`, two CSV files of ${Math.round(each)} MB ${work}, memory`,
      `${Math.round(megabytes)} MB`,
      `Their size: ${Math.round(2 * each)} MB`,
      `${(megabytes / (2 * each)).toFixed(2)}×`,
    ];
  }
}
