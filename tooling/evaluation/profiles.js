/** How many public documents get iscc-sdk's Text-Code, for each format and profile. */
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createIscc, findPlugins } from 'iscc-kit';
import { table } from './report.js';

const CORPUS = fileURLToPath(new URL('../../../shared/corpus', import.meta.url));
const PROFILES = ['default', 'sdk'];

function share(files, profile) {
  const equal = files.filter((file) => file[profile].isEqual).length;
  return `${equal} (${Math.round((100 * equal) / files.length)}%)`;
}

async function measure() {
  const kit = createIscc({ plugins: await findPlugins() });
  const expected = JSON.parse(readFileSync(join(CORPUS, 'expected.json'), 'utf8'));
  const files = [];
  for (const [name, { content }] of Object.entries(expected)) {
    if (!name.startsWith('sdk/')) continue;
    const file = { name, format: extname(name).slice(1).toUpperCase() };
    for (const profile of PROFILES) {
      const { units, warnings = [] } = await kit.identify(join(CORPUS, name), {
        bits: 256,
        profile,
      });
      const isWarned = warnings.some(({ code }) => code === 'NOT_IN_PROFILE');
      file[profile] = { isEqual: units.includes(content), isWarned };
    }
    files.push(file);
  }
  return files;
}

export async function reportOnProfiles() {
  const files = await measure();
  const formats = [...new Set(files.map(({ format }) => format))].toSorted((a, b) =>
    a.localeCompare(b),
  );
  const row = (title, some) => [
    title,
    some.length,
    ...PROFILES.map((profile) => share(some, profile)),
  ];
  const titles = ['Format', 'Files', ...PROFILES.map((profile) => `\`${profile}\``)];
  const warned = files.filter(({ sdk }) => sdk.isEqual && sdk.isWarned);
  const rows = formats.map((format) =>
    row(
      format,
      files.filter((file) => file.format === format),
    ),
  );
  return [
    table(titles, [...rows, row('All', files)]),
    '',
    `Equal under sdk, with a warning: ${warned.length}`,
    ...files
      .filter(({ sdk }) => !sdk.isEqual)
      .map(
        ({ name, sdk }) =>
          `Differs under sdk, ${sdk.isWarned ? 'with' : 'without'} a warning: ${name}`,
      ),
  ].join('\n');
}
