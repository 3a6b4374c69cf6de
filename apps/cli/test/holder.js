/** Notes each reading of a `.held` file, and goes on only once the file `open` exists. */
const PLUGIN = `
import { appendFileSync, existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
export default {
  kind: 'extractor', name: 'holder', contract: 1, mediaTypes: ['x/held'], extensions: { held: 'x/held' },
  async extract(file) {
    if (file.name === 'crash.held') process.kill(process.pid, 'SIGSEGV');
    const text = new TextDecoder().decode(await file.bytes());
    appendFileSync('readings', file.name + '\\n');
    while (!existsSync('open')) await setTimeout(20);
    return { content: { mode: 'text', text } };
  },
};`;

export const HOLDER_FILES = { 'holder.mjs': PLUGIN, readings: '' };
export const HOLDER = ['--plugin', './holder.mjs'];
