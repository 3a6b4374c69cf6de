/**
 * Runs the command with these arguments, and writes the bytecode of its core as it is by then. A function that
 * was not needed is left out, since reading its bytecode would cost each start more than compiling it costs some.
 */
const { writeFileSync } = require('node:fs');
const { cachePathOf, labelOf, load, loaded } = require('../dist/load.cjs');

process.on('exit', () => {
  for (const [path, { source, script }] of loaded) {
    if (!path.includes('main-core')) continue;
    writeFileSync(cachePathOf(path), Buffer.concat([labelOf(source), script.createCachedData()]));
  }
});
void load('main.cjs').main(process.argv.slice(2));
