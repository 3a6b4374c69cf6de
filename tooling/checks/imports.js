/** Checks that every import in the source follows the direction in docs/architecture.md. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { importsOf, whyForbidden } from './import-rules.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
let checked = 0;

for (const group of ['packages', 'apps', 'examples']) {
  for (const name of readdirSync(join(root, group))) {
    const source = join(root, group, name, 'src');
    if (!existsSync(source)) continue;
    for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((f) =>
      f.endsWith('.ts'),
    )) {
      for (const specifier of importsOf(readFileSync(join(source, file), 'utf8'))) {
        checked++;
        const reason = whyForbidden({ group, name, file: file.replaceAll('\\', '/') }, specifier);
        if (!reason) continue;
        console.error(`${group}/${name}/src/${file} imports ${specifier}: ${reason}`);
        process.exitCode = 1;
      }
    }
  }
}
console.log(`${checked} imports checked`);
