/** The package is imported by path, as its own tests depend on this one. */
import { createPool } from '../../packages/batch/dist/index.js';

/** One worker for all the test files of a process, since each takes half a second to start. Don't close it. */
export const sharedPool = await createPool({ jobs: 1 });
