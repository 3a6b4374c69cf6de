/** A folder of real files with a catalog. The packages are imported by path, as their own tests depend on this one. */
import { mkdirSync, readFileSync, renameSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { syncFolders, verifyFiles } from '../../../packages/catalog/dist/index.js';
import { temporaryFolder } from '../folders.js';
import { sharedPool as pool } from '../pool.js';

export async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

export function createArchive(catalog, files = {}) {
  const folder = temporaryFolder();
  const at = (name) => resolve(folder, name);
  const lineOf = ({ status, path }) => `${status} ${relative(folder, path)}`;
  // Whole seconds survive `utimes`, and each write has its own.
  let clock = 1_600_000_000;

  function write(name, content, seconds = ++clock) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
    utimesSync(at(name), seconds, seconds);
  }
  for (const [name, content] of Object.entries(files)) write(name, content);

  const events = (options, names = ['.']) =>
    syncFolders(catalog, names.map(at), { pool, ...options });
  const findings = (options, names = ['.']) =>
    all(verifyFiles(catalog, names.map(at), { pool, ...options }));
  return {
    pool,
    at,
    write,
    events,
    findings,
    sync: async (...args) => (await all(events(...args))).map(lineOf).toSorted(),
    verify: async (...args) => (await findings(...args)).map(lineOf).toSorted(),
    dossier: async (name) => (await all(catalog.history({ path: at(name) })))[0],
    /** One bit turns over, and the size and time stay. */
    rot: (name, place = 0) => {
      const bytes = readFileSync(at(name));
      bytes[place % bytes.length] ^= 1;
      write(name, bytes, statSync(at(name)).mtimeMs / 1000);
    },
    rename: (from, to) => {
      mkdirSync(dirname(at(to)), { recursive: true });
      renameSync(at(from), at(to));
    },
  };
}
