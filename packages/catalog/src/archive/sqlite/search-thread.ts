/** SQLite holds up the thread that asks it. A server can't afford that, so its searches get a thread of their own. */
import { Worker } from 'node:worker_threads';
import { IsccError, type ErrorFields } from '@iscc-kit/codec';
import { createCatalog, type Catalog } from '../catalog.ts';
import { storeOf } from '../revise.ts';
import type { Probe, Row, RowId } from '../store-contract.ts';

export type Question = { probes: readonly Probe[] } | { ids: readonly RowId[] };
export type Answer = { result: RowId[] | Row[] } | { error: ErrorFields };

/** It answers in the order of the questions. */
function startThread(file: string, onEnd: () => void) {
  const worker = new Worker(new URL('./iscc-search-worker.js', import.meta.url), {
    workerData: file,
    execArgv: [],
  });
  const waiting: ((answer: Answer) => void)[] = [];
  let reason = 'The thread that searches it has ended.';
  worker.on('message', (answer: Answer) => waiting.shift()!(answer));
  worker.on(
    'error',
    ({ message }: Error) => (reason = `The thread that searches it has failed: ${message}`),
  );
  worker.on('exit', () => {
    onEnd();
    const error = new IsccError('DATABASE_FAILED', reason, { subject: file }).toJSON();
    for (const give of waiting.splice(0)) give({ error });
  });
  return {
    ask(question: Question) {
      worker.postMessage(question);
      return new Promise<Answer>((give) => waiting.push(give));
    },
    stop: () => worker.terminate(),
  };
}

/** The same catalog, but that SQLite searches on another thread. To close it ends only that thread. */
export function withSearchThread(catalog: Catalog): Catalog {
  const [file] = catalog.files ?? [];
  if (file === undefined) return createCatalog({ ...storeOf(catalog), close: async () => {} });
  let thread: ReturnType<typeof startThread> | undefined;
  const ask = async <T>(question: Question) => {
    const answer = await (thread ??= startThread(file, () => (thread = undefined))).ask(question);
    if ('error' in answer) throw IsccError.from(answer.error);
    return answer.result as T[];
  };
  return createCatalog({
    ...storeOf(catalog),
    find: (probes) => ask<RowId>({ probes }),
    rowsOf: (ids) => ask<Row>({ ids }),
    async close() {
      await thread?.stop();
    },
  });
}
