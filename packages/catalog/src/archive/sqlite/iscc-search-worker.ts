/** The thread of `withSearchThread`. */
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { IsccError } from '@iscc-kit/codec';
import { storeOf } from '../revise.ts';
import type { Store } from '../store-contract.ts';
import { openCatalog } from './open.ts';
import type { Answer, Question } from './search-thread.ts';

let store: Store | undefined;

async function answerTo(question: Question): Promise<Answer> {
  try {
    store ??= storeOf(await openCatalog(workerData as string, { create: false }));
    return {
      result: await ('ids' in question ? store.rowsOf(question.ids) : store.find(question.probes)),
    };
  } catch (error) {
    if (error instanceof IsccError) return { error: error.toJSON() };
    throw error;
  }
}

for await (const [question] of on(parentPort!, 'message'))
  parentPort!.postMessage(await answerTo(question as Question));
