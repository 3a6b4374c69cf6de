/** The command's worker. */
import type { Task } from '@iscc-kit/batch';
import { serve } from '@iscc-kit/batch/worker';
import { BUNDLED } from './bundled.ts';

type AnyTask = Task<never, unknown>;

/** Most runs need none of these tasks, and together they would be a third of what a worker loads. */
const onDemand = (name: string, load: () => Promise<{ default: AnyTask }>): AnyTask => ({
  name,
  run: async (...args) => (await load()).default.run(...args),
});

serve({
  plugins: BUNDLED,
  tasks: [
    onDemand('look', () => import('@iscc-kit/look/task')),
    onDemand('preview', () => import('./preview.ts')),
    onDemand('rows', () => import('@iscc-kit/filter/task')),
    onDemand('sieve', () => import('@iscc-kit/catalog/sieve-task')),
  ],
});
