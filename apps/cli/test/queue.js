/** What the tests of `iscc worker` share. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { collection } from './catalog-commands.js';
import { HOLDER_FILES } from './holder.js';
import { iscc, start, until } from './run.js';

const workers = [];

export function killWorkers() {
  for (const { child } of workers.splice(0)) child.kill('SIGKILL');
}

/** A folder whose `d` is the workers' root, and a new catalog on `server`. */
export function archive(server, files) {
  const url = server.newDatabase();
  const place = collection(url, { ...HOLDER_FILES, ...files });
  const { cwd, run } = place;
  const readings = () => readFileSync(join(cwd, 'readings'), 'utf8').split('\n').filter(Boolean);

  function runWorker(launch, flags, { env, roots = ['d'] } = {}) {
    const base = ['--catalog', url, '--jobs', '1', '--takeover', '2', '--json'];
    const args = ['worker', '--root', ...roots, ...base, ...flags];
    return launch(args, { cwd, env: { ...process.env, TMPDIR: cwd, ...env } });
  }

  function worker(flags) {
    workers.push(runWorker(start, flags));
    return workers.at(-1);
  }

  return {
    ...place,
    url,
    readings,
    worker,
    has: (name) => existsSync(join(cwd, name)),
    enqueue: (...args) => place.pairs('status', 'add', '--queue', ...args),
    drain: (flags = [], options) => runWorker(iscc, ['--until-empty', ...flags], options),
    drainAtOnce: (count, flags = []) =>
      Promise.all(Array.from({ length: count }, () => worker(['--until-empty', ...flags]).done)),
    untilRead: (count) => until(() => readings().length >= count),
    open: () => writeFileSync(join(cwd, 'open'), ''),
    status: async () => (await run(['status', '--json'])).records()[0],
    /** The rows that are left in our queue and in the library's. */
    leftOver: () =>
      server.psql(url, 'SELECT (SELECT count(*) FROM iscc.jobs) + count(*) FROM iscc_queue.jobs'),
  };
}

/** The names of the files that workers have reported, sorted, with any repeats. */
export const reportedBy = (...results) =>
  results
    .flatMap((result) => result.records().map(({ path }) => basename(path)))
    .toSorted((a, b) => a.localeCompare(b));
