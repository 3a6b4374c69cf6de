/** Checks that the imports in the source follow docs/architecture.md, and form no circle. */
import { fileURLToPath } from 'node:url';
import { checkImports } from './import-faults.js';

const { count, faults } = checkImports(fileURLToPath(new URL('../..', import.meta.url)));
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
console.log(`${count} imports checked`);
