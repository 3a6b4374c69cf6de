/** Bundles the two reports for the command: that of `dupes` as a script and a style sheet, and that of `catalog search` as a module. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

async function bundle(input, more = {}) {
  const { output } = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2023',
      modulePreload: false,
      rolldownOptions: { input, ...more },
    },
  });
  return output.map(({ code, source }) => code ?? source).join('');
}

async function forPage(input) {
  const text = await bundle(input);
  if (/<\/(?:script|style)|<!--/i.test(text))
    throw new Error(`${input} would end its own element.`);
  return text;
}

const licenceOf = (name) =>
  readFileSync(`node_modules/${name}/LICENSE`, 'utf8').replaceAll('\r\n', '\n');
const holds = (...names) =>
  names.map((name) => `/*! It holds ${name}.\n\n${licenceOf(name)}*/\n`).join('');
const constant = (name, text) => `export const ${name} = ${JSON.stringify(text)};\n`;

mkdirSync('generated', { recursive: true });
writeFileSync(
  'generated/report.js',
  constant('SCRIPT', holds('preact') + (await forPage('src/report/main.tsx'))) +
    constant('STYLE', await forPage('src/report/style.css')),
);
writeFileSync(
  'generated/finds.js',
  holds('preact', 'preact-render-to-string') +
    (await bundle('src/finds/main.tsx', { preserveEntrySignatures: 'strict' })) +
    `\n${constant('STYLE', await forPage('src/finds/style.css'))}`,
);
