/** Reads each file of a folder on one thread, and calls the units' own functions. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { compose } from '@iscc-kit/codec';
import { dataCode } from '@iscc-kit/data';
import { instanceCode } from '@iscc-kit/instance';

const [work, folder] = process.argv.slice(2);
const [{ metaCode }, { textCode }] =
  work === 'gen' ? [await import('@iscc-kit/meta'), await import('@iscc-kit/text')] : [{}, {}];

const codes = [];
for (const name of readdirSync(folder).sort()) {
  const bytes = readFileSync(join(folder, name));
  const units = [dataCode(bytes), instanceCode(bytes)];
  if (work === 'gen') units.push(metaCode({ name: parse(name).name }), textCode(bytes.toString()));
  codes.push(compose(units.map(({ iscc }) => iscc)));
}
console.log(codes.join('\n'));
