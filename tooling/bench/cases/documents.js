import assert from 'node:assert/strict';
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { textCode } from '@iscc-kit/text';
import { clean } from '@iscc-kit/normalize';
import { BIN, inSeconds, output, race, theTime, withCpuTime } from '../measure.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const SHARED = pathOf('../../../../shared');
const BASELINES = {
  pdf: { script: pathOf('../baselines/pdf-text.js'), name: "PDFium's text alone" },
  docx: { script: pathOf('../baselines/docx-text.js'), name: 'fflate and saxes alone' },
};

/** Each Content-Code of the command must be that of the baseline's text. */
function checkCodes(ours, baseline) {
  const [records, texts] = [ours, baseline].map(({ result }) =>
    result.split('\n').map((line) => JSON.parse(line)),
  );
  assert.equal(records.length, texts.length);
  const coded = [...records.entries()].filter(([, { characters }]) => characters > 0);
  assert.ok(coded.length > 0.9 * records.length);
  for (const [at, { units, path }] of coded) {
    assert.ok(units.includes(textCode(clean(texts[at])).iscc), path);
  }
}

const rowOf = (work, ours, format, baseline) => [
  work,
  inSeconds(ours),
  `${BASELINES[format].name}: ${inSeconds(baseline)}`,
  theTime(ours, baseline),
];

async function oneFile(format) {
  const path = join(SHARED, `samples/text/demo.${format}`);
  const { ours, baseline } = await race({
    ours: () => output(process.execPath, [BIN, '--json', path]),
    baseline: () => output(process.execPath, [BASELINES[format].script, path]),
  });
  checkCodes(ours, baseline);
  return rowOf(`\`iscc demo.${format}\``, ours, format, baseline);
}

async function pdfFolder(folder, rounds) {
  const paths = readdirSync(folder)
    .toSorted()
    .map((name) => join(folder, name));
  const { ours, baseline } = await race(
    {
      ours: () => withCpuTime([BIN, '--json', folder]),
      baseline: () => withCpuTime([BASELINES.pdf.script, ...paths]),
    },
    rounds,
  );
  checkCodes(ours, baseline);
  return rowOf(`A folder of ${paths.length} PDFs, CPU time`, ours, 'pdf', baseline);
}

export default async function* (scratch) {
  if (!existsSync(SHARED)) {
    console.error('The case "documents" gives no rows, because it needs the files of ../shared.');
    return;
  }
  yield await oneFile('pdf');
  yield await oneFile('docx');
  const corpus = join(SHARED, 'corpus/pdf');
  yield await pdfFolder(corpus, 3);
  // In a larger folder, starting and compiling count for less.
  const copies = join(scratch, 'pdfs');
  rmSync(copies, { recursive: true, force: true });
  mkdirSync(copies, { recursive: true });
  for (const name of readdirSync(corpus)) {
    for (const copy of 'abcd') copyFileSync(join(corpus, name), join(copies, copy + name));
  }
  yield await pdfFolder(copies, 1);
}
