/** Real files, from the bytes to the record, against what the official tools give. */
import { readdirSync } from 'node:fs';
import { compare, parse } from '@iscc-kit/codec';
import { describeWith, readShared, readSharedJson, sharedPath } from '@iscc-kit/testing';
import { createIscc, findPlugins } from 'iscc-kit';

const kit = createIscc({ plugins: await findPlugins() });

const contentOf = ({ units }) => units.find((unit) => parse(unit).mainType === 'CONTENT');
const distance = (record, code) => compare(record.units, code).units[0].distance;

/** Lossy audio and video decode a little differently from one ffmpeg to the next. */
const toleranceOf = (name) => (/^(?:audio|video)\/.*(?<!\.mp[34])$/.test(name) ? 4 : 0);

function describeSamples(pattern) {
  const rows = Object.entries(readSharedJson('samples/expected.json')).filter(([name]) =>
    pattern.test(name),
  );

  const records = new Map();
  function recordOf(name) {
    if (!records.has(name)) {
      records.set(name, kit.identify(sharedPath('samples', name), { bits: 256 }));
    }
    return records.get(name);
  }

  test.each(rows)('%s', async (name, { content, data, instance, ...fields }) => {
    // The facade's own tests check the v1 code, which is no field of this record.
    delete fields.v1;
    const record = await recordOf(name);
    expect(record).toMatchObject(fields);
    expect(record.units.slice(-2)).toEqual([data, instance]);
    expect(content ? distance(record, content) : 0).toBeLessThanOrEqual(toleranceOf(name));
  });

  test.each(rows.filter(([, row]) => row.content))(
    '%s under a wrong name and none',
    async (name) => {
      const { mode, units } = await recordOf(name);
      for (const filename of [undefined, name.startsWith('image') ? 'A.PDF' : 'A.JPG']) {
        // A plain text has no signature, so a name that claims one makes it a damaged file.
        if (filename && name.endsWith('.txt')) continue;
        const record = await kit.identify(readShared(`samples/${name}`), { filename, bits: 256 });
        expect([record.mode, contentOf(record)]).toEqual([mode, contentOf({ units })]);
      }
    },
  );
}

describeWith('shared', 'documents and images', () => describeSamples(/^(?:text|image)\//));
describeWith(['shared', 'ffmpeg', 'fpcalc'], 'audio and video', () =>
  describeSamples(/^(?:audio|video)\//),
);

describeWith('shared', 'one text in many formats', () => {
  const { iscc, title } = readSharedJson('vectors/documents/expected.json');
  const names = readdirSync(sharedPath('vectors/documents')).filter((name) =>
    name.startsWith('report'),
  );

  test.each(names)('%s', async (name) => {
    const record = await kit.identify(sharedPath('vectors/documents', name), { bits: 256 });
    expect(distance(record, iscc)).toBeLessThanOrEqual(4);
    // The name of a record is in NFKC, which spells out the title's №.
    expect(record.name).toBe(name.endsWith('.txt') ? 'report' : title.normalize('NFKC'));
  });
});
