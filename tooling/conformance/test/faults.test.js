/** Files of kinds that are easy to get wrong, and public PDFs, against values from outside. */
import { compare } from '@iscc-kit/codec';
import { describeWith, readSharedJson, sharedPath } from '@iscc-kit/testing';
import { contentOf, kit, wasmKit, WITH_FFMPEG } from '../kits.js';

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

function describeFaults(pattern, using = kit) {
  const rows = ['faults', 'ordinary'].flatMap((set) =>
    Object.entries(readSharedJson(`vectors/${set}/expected.json`)).map(([name, row]) => [
      name,
      row,
      set,
    ]),
  );
  const records = new Map();

  test.each(rows.filter(([name]) => pattern.test(name)))('%s', async (name, row, set) => {
    const path = sharedPath('vectors', set, name);
    const record = await using.identify(path, { bits: 256 });
    records.set(name, record);
    const { text } = row.contains || row.lacks ? await using.extractText(path) : {};
    const fields = Object.keys(row).filter((field) => field !== 'within' && field !== 'text');
    expect(fields.map((field) => [field, FINDINGS[field]({ record, text }, row)])).toEqual(
      fields.map((field) => [field, row[field]]),
    );
  });
  return records;
}

describeWith(
  'shared',
  'documents and images',
  () => void describeFaults(/^(?:documents|images|pdf)\//),
);

describeWith('shared', 'audio and video, by WebAssembly', () => {
  const byWasm = describeFaults(/^av\//, wasmKit);

  describeWith(WITH_FFMPEG, 'and by the program', () => {
    const byProgram = describeFaults(/^av\//);

    test('the records differ only in the decoder', () => {
      const decodedBy = (records, decoder) =>
        [...records.values()].map(({ extractor, ...record }) => [
          record,
          extractor.decoder === decoder,
        ]);
      expect(decodedBy(byWasm, '@iscc-kit/ffmpeg-wasm')).toEqual(decodedBy(byProgram, 'ffmpeg'));
      expect(decodedBy(byProgram, 'ffmpeg')[0][1]).toBe(true);
    });
  });
});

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
