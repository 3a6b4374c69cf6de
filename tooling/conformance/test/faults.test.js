/** Files of kinds that are easy to get wrong, and public PDFs, against values from outside. */
import { compare, parse } from '@iscc-kit/codec';
import { describeWith, readSharedJson, sharedPath } from '@iscc-kit/testing';
import { createIscc, findPlugins } from 'iscc-kit';

const kit = createIscc({ plugins: await findPlugins() });

const contentOf = ({ units }) => units.find((unit) => parse(unit).mainType === 'CONTENT');
const squeeze = (text) => text.replace(/\s+/g, '');

/** For each field of a row: what the file gives, in the form in which the row states it. */
const FINDINGS = {
  content({ record }, { content, within = 0 }) {
    const code = contentOf(record) ?? null;
    const isNear = code && content && compare(code, content).units[0].distance <= within;
    return isNear ? content : code;
  },
  name: ({ record }) => record.name ?? null,
  description: ({ record }) => record.description ?? null,
  warns: ({ record }) => Boolean(record.warnings),
  contains: ({ text }, { contains }) =>
    squeeze(text).includes(squeeze(contains)) ? contains : text,
  lacks: ({ text }, { lacks }) => (squeeze(text).includes(squeeze(lacks)) ? text : lacks),
};

function describeFaults(pattern) {
  const rows = Object.entries(readSharedJson('vectors/faults/expected.json'));

  test.each(rows.filter(([name]) => pattern.test(name)))('%s', async (name, row) => {
    const path = sharedPath('vectors/faults', name);
    const record = await kit.identify(path, { bits: 256 });
    const { text } = row.contains || row.lacks ? await kit.extractText(path) : {};
    const fields = Object.keys(row).filter((field) => field !== 'within' && field !== 'text');
    expect(fields.map((field) => [field, FINDINGS[field]({ record, text }, row)])).toEqual(
      fields.map((field) => [field, row[field]]),
    );
  });
}

describeWith('shared', 'documents and images', () => describeFaults(/^(?:documents|images|pdf)\//));
describeWith(['shared', 'ffmpeg', 'fpcalc'], 'audio and video', () => describeFaults(/^av\//));

describeWith('shared', 'public PDFs', () => {
  test('each gets the code of PDFium, but for a form that has only a stock page', async () => {
    const rows = Object.entries(readSharedJson('corpus/expected.json'));
    const others = [];
    for (const [name, { content }] of rows.filter(([one]) => one.startsWith('pdf/'))) {
      const record = await kit.identify(sharedPath('corpus', name), { bits: 256 });
      if (contentOf(record) !== content) others.push([name, record.warnings?.[0].message]);
    }
    expect(others).toEqual([['pdf/issue14130.pdf', expect.stringContaining('dynamic XFA form')]]);
  });
});
