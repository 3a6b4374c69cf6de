/** `npm start`: the `iscc` command, in the folder where that was typed. */
import { ensureReady } from './ensure.js';

ensureReady();
process.chdir(process.env.INIT_CWD ?? '.');
await import('../../apps/cli/bin/iscc.js');
