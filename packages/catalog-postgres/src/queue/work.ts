import { checkObject, invalidArgument } from '@iscc-kit/codec/check';
import type { Database } from '../connection.ts';
import { Contact } from './contact.ts';
import type { JobReader, WorkOptions } from './contract.ts';
import { startRunner, type Runner } from './graphile.ts';
import { handlerOf } from './handle.ts';
import { beat, freeSilent, signOff } from './heartbeat.ts';
import { recoverLost } from './lost.ts';
import { type CatalogDatabase } from '../schema.ts';

const BEATS_TO_TAKEOVER = 5;
const MOST_SECONDS = 86_400;
const LONGEST_POLL_MILLISECONDS = 1000;

/** Nothing tells an idle worker that another has finished the last job. */
const END_POLL_MILLISECONDS = 100;

/** `max` reads one end of the index, which is clear of the jobs that were done first. */
const LAST_JOB = 'SELECT max(id) AS id FROM iscc.jobs';

function settingsOf(read: JobReader, options: WorkOptions) {
  if (typeof read !== 'function') throw invalidArgument('read', 'a function', read);
  checkObject('options', options);
  const { concurrency = 1, takeoverSeconds = 20 } = options;
  if (!Number.isInteger(concurrency) || concurrency < 1)
    throw invalidArgument('concurrency', 'a whole number above 0', concurrency);
  if (
    typeof takeoverSeconds !== 'number' ||
    !(takeoverSeconds > 0 && takeoverSeconds <= MOST_SECONDS)
  )
    throw invalidArgument(
      'takeoverSeconds',
      `above 0 and at most ${MOST_SECONDS}`,
      takeoverSeconds,
    );
  return { concurrency, takeoverSeconds };
}

/** Runs `work` unless its last run is still under way. */
function oneAtATime(work: () => Promise<unknown>) {
  let running: Promise<unknown> | undefined;
  return {
    run: () => void (running ??= work().finally(() => (running = undefined))),
    ended: async () => running,
  };
}

export async function work(
  { database, pulse }: { database: CatalogDatabase; pulse: Database },
  read: JobReader,
  options: WorkOptions,
) {
  const { concurrency, takeoverSeconds } = settingsOf(read, options);
  const { signal, untilEmpty, onNotice = () => {} } = options;
  if (signal?.aborted) return;
  const beatMilliseconds = (takeoverSeconds * 1000) / BEATS_TO_TAKEOVER;
  let end!: () => void;
  const ended = new Promise<void>((resolve) => (end = resolve));
  const contact = new Contact(database.name, { beatMilliseconds, onNotice, onAbandon: end });
  const handle = handlerOf(database, contact, read, options);
  const alive = new Set<string>();
  const retiring: Promise<void>[] = [];
  let busy = 0;
  let hasHadJob = false;
  let isEnding = false;

  const lookForEnd = oneAtATime(async () => {
    if (busy > 0) return;
    const rows = await contact.insist(() => database.sql<{ id: string | null }>(LAST_JOB));
    if (rows?.[0]?.id === null) end();
  });

  // At the start, and after each beat's time without a job: only then is the queue short, or stuck.
  const lookForLost = oneAtATime(async () => {
    const isIdle = !hasHadJob && !isEnding;
    hasHadJob = busy > 0;
    const count = isIdle && (await contact.insist(() => recoverLost(database)));
    if (count)
      onNotice(`Jobs that were missing from the queue's own tables are queued again: ${count}.`);
  });

  function start(): Runner & { since: number } {
    const since = performance.now();
    const runner = startRunner(database, {
      concurrency,
      pollMilliseconds: Math.min(beatMilliseconds, LONGEST_POLL_MILLISECONDS),
      handle(delivery) {
        busy++;
        hasHadJob = true;
        return handle(delivery).finally(() => busy--);
      },
      announce: (id) => contact.insist(() => beat(pulse, [id], takeoverSeconds)),
      insist: contact.insist,
    });
    alive.add(runner.id);
    return { ...runner, since };
  }

  async function retire(runner: Runner): Promise<void> {
    await runner.stop();
    alive.delete(runner.id);
    await heartbeat.ended();
    await contact.insist(() => signOff(database, runner.id));
  }

  let current = start();
  const heartbeat = oneAtATime(() =>
    contact.insist(async () => {
      await beat(pulse, [...alive], takeoverSeconds);
      if (isEnding) return;
      // A job may have been locked for us and the answer lost. The library unlocks only all of a
      // runner's jobs at once, so a new runner takes over while the old one finishes its files.
      if (contact.lastFailure > current.since) {
        retiring.push(retire(current));
        current = start();
      }
      const silent = await freeSilent(pulse, (performance.now() - contact.lastFailure) / 1000);
      if (silent > 0)
        onNotice('A worker has fallen silent. Any jobs that it had are queued again.');
    }),
  );
  function onBeat() {
    heartbeat.run();
    lookForLost.run();
  }
  const timer = setInterval(onBeat, beatMilliseconds);
  const endTimer = untilEmpty ? setInterval(lookForEnd.run, END_POLL_MILLISECONDS) : undefined;
  onBeat();

  signal?.addEventListener('abort', end);
  await ended;
  signal?.removeEventListener('abort', end);
  isEnding = true;
  clearInterval(endTimer);
  contact.giveUpAfter(takeoverSeconds);
  await Promise.all([...retiring, retire(current)]);
  clearInterval(timer);
  await Promise.all([heartbeat.ended(), lookForEnd.ended(), lookForLost.ended()]);
  if (contact.abandoned) throw contact.abandoned;
}
