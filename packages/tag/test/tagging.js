import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { tagFile } from '@iscc-kit/tag';
import { temporaryFolder } from '@iscc-kit/testing';
import { sharedPool as pool } from '@iscc-kit/testing/pool';

/** What iscc-sdk 0.9.5 wrote into the shared samples, which gave them this Meta-Code. */
export const FIELDS = {
  name: 'Hello Wörld ☃',
  description: 'First line; a=b #1',
  meta: 'data:application/json;base64,eyJhIjoxfQ==',
  creator: 'Jane Doe',
  license: 'https://example.com/license',
  acquire: 'https://example.com/buy?a=1&b=<2>',
  rights: '© Jane',
};
export const META_CODE = 'ISCC:AAAWM7VE7ZKPPXLP';

export const metaCodeOf = async (path) => (await pool.identify(path, { units: ['meta'] })).units[0];

/** The path of a tagged copy. */
export async function tagged(path, fields = FIELDS) {
  const output = join(temporaryFolder(), `copy${path.slice(path.lastIndexOf('.'))}`);
  await tagFile(pool, path, fields, { output });
  return output;
}

export const fileOf = (name, bytes) => join(temporaryFolder({ [name]: bytes }), name);

export const run = (program, ...args) =>
  spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });

/** The tags of each file by `group:name`, without those that describe its bytes. */
export const exifTagsOf = (...paths) =>
  JSON.parse(
    run('exiftool', ...'-j -G1 -a -n --System:all --Composite:all --ZIP:all'.split(' '), ...paths)
      .stdout,
  );

/** The tags that a file had and its copy lacks, or has with another value. */
export const lostIn = (before, after) =>
  Object.keys(before)
    .filter(
      (key) => key !== 'SourceFile' && JSON.stringify(before[key]) !== JSON.stringify(after[key]),
    )
    .sort();
