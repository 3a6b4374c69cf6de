import { readFileSync, utimesSync } from 'node:fs';
import { join, relative } from 'node:path';
import { findDuplicateFiles, redundantFiles } from '@iscc-kit/catalog';
import { repositoryRoot, temporaryFolder } from '@iscc-kit/testing';
import { sharedPool as pool } from '@iscc-kit/testing/pool';

export const sample = (name) => readFileSync(join(repositoryRoot, 'samples', name));
export const TEXT = sample('lighthouse.txt').toString();
/** The same content in other bytes. */
export const CRLF = TEXT.replaceAll('\n', '\r\n');
export const EDITED = TEXT.replace('ten seconds', 'two seconds');

/** A folder to search. Each file is a day younger than the one before it. */
export function collection(files) {
  const folder = temporaryFolder(files);
  const at = (name) => join(folder, name);
  for (const [day, name] of Object.keys(files).entries())
    utimesSync(at(name), day * 86_400, day * 86_400);
  const shorten = (value) => JSON.parse(JSON.stringify(value).replaceAll(`${folder}/`, ''));
  const find = ({ paths = ['.'], keep = [], ...options } = {}) =>
    findDuplicateFiles(paths.map(at), { pool, keep: keep.map(at), ...options });
  async function redundant(groups, level) {
    const lines = [];
    for await (const { path, error } of redundantFiles(groups, { pool, level })) {
      lines.push(`${relative(folder, path)}${error ? ' stays' : ''}`);
    }
    return lines;
  }
  return {
    at,
    find,
    redundant,
    shown: async (options) => shorten(await find(options)),
    /** What `--redundant same` prints, sorted. */
    going: async (options) => (await redundant((await find(options)).groups, 'same')).sort(),
  };
}

export const outline = ({ groups }) =>
  groups.map(({ kind, files }) => [kind, ...files.map(({ path }) => path)]);
