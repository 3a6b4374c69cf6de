/** Writes the cache of each chunk in the arguments. It serves only under this process's V8 flags. */
const { readFileSync, writeFileSync } = require('node:fs');
const { setFlagsFromString } = require('node:v8');
const { cachePathOf, labelOf, scriptOf } = require('./load.cjs');

for (const path of process.argv.slice(2)) {
  const source = readFileSync(path);
  // Every function is compiled now. The flag is set back first, as the cache records the flags.
  setFlagsFromString('--no-lazy');
  const script = scriptOf(path, source);
  setFlagsFromString('--lazy');
  writeFileSync(cachePathOf(path), Buffer.concat([labelOf(source), script.createCachedData()]));
}
