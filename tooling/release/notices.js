import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(?:licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8'));
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licences of the libraries that some bundled modules are from, as one text. */
export function noticesOf(modulePaths) {
  const folders = modulePaths.flatMap(
    (path) => /^[^\0].*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/')) ?? [],
  );
  const notices = [...new Set(folders)].map(noticeOf).toSorted((a, b) => a.localeCompare(b));
  return notices.join(`\n\n${'-'.repeat(80)}\n\n`);
}
