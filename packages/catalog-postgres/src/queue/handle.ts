import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { failureOf } from '@iscc-kit/catalog/store';
import type { CatalogDatabase } from '../schema.ts';
import { createPostgresStore } from '../store.ts';
import { claim, finish, release, type Claim, type Ending } from './claim.ts';
import type { Contact } from './contact.ts';
import type { JobReader, JobResult, WorkOptions } from './contract.ts';
import type { Delivery } from './graphile.ts';
import { pluginOf, profileOf } from './plugins.ts';

const MOST_ATTEMPTS = 3;

function givenUp({ job, earlier }: Claim, { lastError }: Delivery): JobResult {
  const why = lastError ?? 'The workers that took it died or lost contact.';
  const reason = `It was given up after ${MOST_ATTEMPTS} attempts. ${why}`;
  const error = new IsccError('ABORTED', reason, { subject: job.path });
  const { readBy = pluginOf(job) } = earlier ?? {};
  const profile = profileOf(job) === 'sdk' ? 'sdk' : undefined;
  return {
    item: { ...failureOf(job, error), readBy, profile, lookedInside: earlier?.lookedInside },
  };
}

/** What a worker does with a job that it is handed. If this throws, the job comes again later. */
export function handlerOf(
  database: CatalogDatabase,
  contact: Contact,
  read: JobReader,
  { onDone, onNotice }: WorkOptions,
) {
  const store = createPostgresStore(database);

  async function attempt(claimed: Claim, delivery: Delivery): Promise<Ending> {
    const { job, earlier } = claimed;
    const result =
      delivery.attempt > MOST_ATTEMPTS
        ? givenUp(claimed, delivery)
        : await read(job, earlier, store);
    let { item } = result;
    let tries = 0;
    const ending = await contact.persist(() => {
      tries++;
      return finish(database, claimed, result, (stored) => (item = stored));
    });
    // A commit can succeed and its answer be lost.
    if (ending === 'done' || (ending === 'gone' && tries > 1)) await onDone?.(job, item, earlier);
    return ending;
  }

  async function settle(delivery: Delivery): Promise<Ending> {
    for (;;) {
      const claimed = await contact.insist(() => claim(database, delivery.id, delivery.runner));
      if (!claimed && contact.abandoned) throw contact.abandoned;
      if (!claimed) return 'gone';
      const ending = await attempt(claimed, delivery).catch(async (error: unknown) => {
        if (delivery.attempt <= MOST_ATTEMPTS)
          onNotice?.(`${claimed.job.path}: It will be tried again. ${messageOf(error)}`);
        await release(database, claimed).catch(() => {});
        throw error;
      });
      if (ending !== 'outdated') return ending;
    }
  }

  return async (delivery: Delivery): Promise<void> => {
    const ending = await settle(delivery).catch((cause: unknown) => {
      // Where not even a failure can be stored, the fault is the database's. The job stays queued.
      if (delivery.attempt > MOST_ATTEMPTS) {
        const message = `The worker stops, as it can't record that a job has failed. ${messageOf(cause)}`;
        contact.abandon(new IsccError('DATABASE_FAILED', message, { cause }));
      }
      throw cause;
    });
    // Success would delete the library's job, and nobody would notice if its new holder died.
    // A failure counts only from the runner that has the lock.
    if (ending === 'taken') throw new Error('Its worker lost it to another.');
  };
}
