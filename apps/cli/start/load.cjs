/**
 * Loads the command's chunks with the bytecode that the build has made of them, since compiling is
 * most of a start. Without fitting bytecode, a chunk is compiled as usual.
 */
const { readFileSync } = require('node:fs');
const paths = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** A script from bytecode can't use `import`, so the build has put these two names in its place. */
const OPENING = `(function (exports, require, module, __filename, __dirname, importMeta, importModule) {'use strict';`;

/** Bytecode serves only under the V8 flags that it was made with, and a pool may give its workers some. */
const cachePathOf = (path) =>
  `${path}${process.execArgv.includes('--single-threaded') ? '.pool' : ''}.cache`;

/**
 * V8 refuses bytecode of another version or other flags, but of the source it checks only the length,
 * and the processor not at all. So a cache begins with all that it was made for.
 */
const labelOf = (source) =>
  Buffer.concat([
    Buffer.from(
      `${process.version} ${process.platform} ${process.arch} ${source.length} ${OPENING}`,
    ),
    source,
  ]);

function bytecodeOf(path, source) {
  try {
    const cache = readFileSync(cachePathOf(path));
    const label = labelOf(source);
    return label.equals(cache.subarray(0, label.length)) ? cache.subarray(label.length) : undefined;
  } catch {
    return undefined;
  }
}

const scriptOf = (filename, source, cachedData) =>
  new Script(`${OPENING}${source.toString()}\n})`, { filename, cachedData });

/** Each takes milliseconds to load, and most runs never use it. So it loads when a member is first asked for. */
const SELDOM_USED = /^node:(?:child_process|crypto|stream\/consumers|worker_threads)$/;

function lazily(id) {
  let module;
  const real = () => (module ??= require(id));
  return new Proxy(
    {},
    {
      get: (_, key) => real()[key],
      ownKeys: () => Object.keys(real()),
      getOwnPropertyDescriptor: (_, key) => ({
        ...Object.getOwnPropertyDescriptor(real(), key),
        configurable: true,
      }),
    },
  );
}

const loaded = new Map();
const requireInChunk = (id) =>
  id.startsWith('./') ? load(id) : SELDOM_USED.test(id) ? lazily(id) : require(id);
const importModule = (id) => import(id);

/** The exports of the chunk of that name, which lies beside this file. */
function load(name) {
  const path = paths.join(__dirname, name);
  if (!loaded.has(path)) {
    const source = readFileSync(path);
    const script = scriptOf(path, source, bytecodeOf(path, source));
    const run = script.runInThisContext();
    const chunk = { exports: {} };
    const meta = { url: pathToFileURL(path).href };
    loaded.set(path, { chunk, source, script });
    try {
      run(chunk.exports, requireInChunk, chunk, path, __dirname, meta, importModule);
    } catch (error) {
      loaded.delete(path);
      throw error;
    }
  }
  return loaded.get(path).chunk.exports;
}

module.exports = { cachePathOf, labelOf, load, loaded, scriptOf };
