/** Bundles the report of `iscc dupes --html` into one script and one style sheet, which the command writes into each report. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

async function bundle(input) {
  const { output } = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: { write: false, target: 'es2023', modulePreload: false, rolldownOptions: { input } },
  });
  const text = output.map(({ code, source }) => code ?? source).join('');
  if (/<\/(?:script|style)|<!--/i.test(text))
    throw new Error(`${input} would end its own element.`);
  return text;
}

const licence = readFileSync('node_modules/preact/LICENSE', 'utf8').replaceAll('\r\n', '\n');
const parts = {
  SCRIPT: `/* It holds Preact.\n\n${licence}*/\n${await bundle('src/report/main.tsx')}`,
  STYLE: await bundle('src/report/style.css'),
};
const lines = Object.entries(parts).map(
  ([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`,
);
mkdirSync('generated', { recursive: true });
writeFileSync('generated/report.js', lines.join(''));
