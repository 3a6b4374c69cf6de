/** The command's worker. */
import { serve } from '@iscc-kit/batch/worker';
import sieveTask from '@iscc-kit/catalog/sieve-task';
import rowsTask from '@iscc-kit/filter/task';
import lookTask from '@iscc-kit/look/task';
import { BUNDLED } from './bundled.ts';
import { previewTask } from './preview.ts';

serve({ plugins: BUNDLED, tasks: [lookTask, previewTask, rowsTask, sieveTask] });
