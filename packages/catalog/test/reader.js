/** Uses the catalogs in its arguments as a user whom permissions bind, and prints what happens. */
import { basename } from 'node:path';
import { createPool } from '@iscc-kit/batch';
import { openCatalog, readEntry, verifyFiles } from '@iscc-kit/catalog';
import '@photostructure/sqlite';

const NOBODY = 65_534;
const [file, ...paths] = process.argv.slice(2);

// Another user may not be able to read the checkout, so all code is loaded first.
const pool = await createPool({ jobs: 1 });
const entry = await readEntry(pool, file);
if (process.getuid() === 0) process.seteuid(NOBODY);

async function use(path) {
  const catalog = await openCatalog(path, { create: false });
  const findings = [];
  for await (const { status, isUnrecorded } of verifyFiles(catalog, [], { pool }))
    findings.push({ status, isUnrecorded });
  const matches = (await catalog.search(entry)).map((match) => basename(match.entry.path));
  const write = await catalog.put([{ ...entry, creator: 'Changed' }]).catch(({ code }) => code);
  await catalog.close();
  return { findings, matches, write };
}

const results = [];
for (const path of paths) results.push(await use(path).catch(({ message }) => message));
console.log(JSON.stringify(results));
if (process.getuid() === 0) process.seteuid(0);
await pool.close();
