/** The command's worker. */
import { serve } from '@iscc-kit/batch/worker';
import { BUNDLED } from './bundled.ts';
import { previewTask } from './dupes/preview.ts';

serve({ plugins: BUNDLED, tasks: [previewTask] });
