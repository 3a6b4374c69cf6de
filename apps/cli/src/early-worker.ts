import type { EarlyWorker } from '@iscc-kit/batch/early';

/** What `early.ts` has started, on its way from `main` to the pool. */
export const early: { worker?: EarlyWorker } = {};
