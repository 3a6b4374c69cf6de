import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const SCRATCH_FILE = 'entry.api.md';

/** The files that a target of `exports` can lead to, under any condition. */
const filesOf = (target) =>
  typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(filesOf);

/** One for each public module in `exports`. `report` is its file name, such as `text.v1.txt`. */
function entriesOf({ name, folder, exports }) {
  return Object.entries(exports).flatMap(([subpath, target]) => {
    if (subpath.startsWith('./internal/')) return [];
    const stem = posix.join(posix.basename(name), subpath).replaceAll('/', '.');
    return filesOf(target)
      .filter((file) => file.endsWith('.js'))
      .map((file, index) => ({
        folder,
        report: `${stem}${index > 0 ? `.${index + 1}` : ''}.txt`,
        types: join(folder, file.replace(/\.js$/, '.d.ts')),
      }));
  });
}

function configOf({ folder, types }, reportFolder, lib) {
  const compilerOptions = {
    target: 'es2023',
    module: 'nodenext',
    strict: true,
    skipLibCheck: true,
    ...(lib && { lib }),
  };
  const silent = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: SCRATCH_FILE,
        reportFolder,
        reportTempFolder: reportFolder,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

/** The declarations alone: whether one has a comment is no part of the API. */
function declarationsOf(report) {
  const [, code] = /^```ts\n(.*)^```/ms.exec(report);
  const lines = code.split('\n').filter((line) => !/^\s*\/[/*](?!.*@deprecated)/.test(line));
  return `${lines.join('\n').trim()}\n`;
}

/**
 * The exports, and the types that they refer to, of built packages: report name → text. `lib` is the
 * compiler's option, for packages that need less than its whole standard library.
 */
export function extractReports(packages, lib) {
  const entries = packages.flatMap(entriesOf);
  const scratch = mkdtempSync(join(tmpdir(), 'iscc-api-'));
  try {
    const configs = entries.map((entry) => configOf(entry, scratch, lib));
    // One program for all, since loading the standard library takes most of the time.
    const additionalEntryPoints = entries.map(({ types }) => types);
    const compilerState = CompilerState.create(configs[0], { additionalEntryPoints });
    const textOf = ({ report }, index) => {
      const { succeeded } = Extractor.invoke(configs[index], {
        compilerState,
        localBuild: true,
        messageCallback(message) {
          message.handled = message.logLevel !== 'error';
        },
      });
      if (!succeeded) throw new Error(`${report} can't be made; the cause is above.`);
      return declarationsOf(readFileSync(join(scratch, SCRATCH_FILE), 'utf8'));
    };
    return new Map(entries.map((entry, index) => [entry.report, textOf(entry, index)]));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
