import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** What a contestant gives if it has timed itself. */
export class SelfTimed {
  constructor(result, seconds) {
    Object.assign(this, { result, seconds });
  }
}

/** One run, for work that is long enough to be steady. */
export async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

/**
 * The median seconds and the result of each contestant. They take turns, so that a slow spell of
 * the machine hits them all, and the first round only warms up.
 */
export async function race(contestants, rounds = 7) {
  const present = Object.entries(contestants).filter(([, run]) => run);
  const runs = Object.fromEntries(present.map(([name]) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, run] of present) {
      const start = performance.now();
      const result = await run();
      const seconds = (performance.now() - start) / 1000;
      runs[name].push(result instanceof SelfTimed ? result : { result, seconds });
    }
  }
  const summarize = ([warmUp, ...counted]) => {
    for (const { result } of counted) assert.deepEqual(result, warmUp.result);
    return { result: warmUp.result, seconds: median(counted.map(({ seconds }) => seconds)) };
  };
  return Object.fromEntries(Object.entries(runs).map(([name, all]) => [name, summarize(all)]));
}

/** The installed command, as run.js has set it. */
export const BIN = process.env.ISCC_BIN;

export const output = (program, args) =>
  execFileSync(program, args, { encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' }).trim();
export const iscc = (...args) => output(process.execPath, [BIN, ...args]);

/** The output of Node, and the CPU time that it has taken together with its workers. */
export function withCpuTime(args) {
  const script = '"$@" 2>/dev/null && times >&2';
  const { status, stdout, stderr } = spawnSync(
    'sh',
    ['-c', script, 'sh', process.execPath, ...args],
    {
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  assert.equal(status, 0);
  // The first two times are the shell's own.
  const [, , user, system] = [...stderr.matchAll(/(\d+)m([\d.]+)s/g)].map(
    ([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds),
  );
  return new SelfTimed(stdout.trim(), user + system);
}

export const rate = (bytes, { seconds }) => `${Math.round(bytes / seconds / 1e6)} MB/s`;
export const milliseconds = ({ seconds }) =>
  `${seconds < 0.1 ? (seconds * 1000).toPrecision(3) : Math.round(seconds * 1000)} ms`;
export const inSeconds = ({ seconds }) => `${seconds.toFixed(2)} s`;
export const asFast = (ours, other) => `${(other.seconds / ours.seconds).toFixed(2)}× as fast`;
export const theTime = (ours, other) => `${(ours.seconds / other.seconds).toFixed(2)}× the time`;
