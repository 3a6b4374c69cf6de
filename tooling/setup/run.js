/** Sets the workspace up, then runs the command in the arguments, if there is one. */
import { ensureReady, run } from './ensure.js';

ensureReady();
const command = process.argv.slice(2);
if (command.length > 0) process.exitCode = run(command, 'inherit');
