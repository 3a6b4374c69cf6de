/**
 * Compiles each `assembly/<name>/index.ts` to `src/generated/<name>.ts`, whose default export is the
 * module in base64: embedded, it needs no set-up in a bundler. Names as arguments limit the run.
 */
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import blake3Compress from './blake3-compress.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const FLAGS = '-O3 --noAssert --runtime stub --enable simd --use abort= --outFile module.wasm';
const entryOf = (name) => `assembly/${name}/index.ts`;

async function compile(name) {
  let binary;
  const { error, stderr } = await asc.main(
    [entryOf(name), '--baseDir', root, ...FLAGS.split(' ')],
    { writeFile: (_path, contents) => void (binary = contents) },
  );
  // oxlint-disable-next-line typescript/no-base-to-string -- asc's memory stream gives its text
  if (error) throw new Error(`${entryOf(name)} doesn't compile:\n${stderr.toString()}`);
  writeFileSync(
    join(root, 'src/generated', `${name}.ts`),
    `const base64: string = '${Buffer.from(binary).toString('base64')}';\nexport default base64;\n`,
  );
}

mkdirSync(join(root, 'assembly/blake3/generated'), { recursive: true });
writeFileSync(join(root, 'assembly/blake3/generated/compress.ts'), blake3Compress);

const asked = process.argv.slice(2);
const names = asked.length > 0 ? asked : readdirSync(join(root, 'assembly'));
mkdirSync(join(root, 'src/generated'), { recursive: true });
for (const name of names) {
  if (existsSync(join(root, entryOf(name)))) await compile(name);
}
