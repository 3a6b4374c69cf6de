/** Real files, from the bytes to the record, against what the official tools give. */
import { readdirSync } from 'node:fs';
import { compare } from '@iscc-kit/codec';
import { describeWith, readShared, readSharedJson, sharedPath } from '@iscc-kit/testing';
import { contentOf, kit, wasmKit, WITH_FFMPEG } from '../kits.js';

const distance = (record, code) => compare(record.units, code).units[0].distance;

function describeSamples(pattern, { using = kit, renamed = true } = {}) {
  const rows = Object.entries(readSharedJson('samples/expected.json')).filter(([name]) =>
    pattern.test(name),
  );

  const records = new Map();
  function recordOf(name) {
    if (!records.has(name)) {
      records.set(name, using.identify(sharedPath('samples', name), { bits: 256 }));
    }
    return records.get(name);
  }

  test.each(rows)('%s', async (name, { content, data, instance, ...fields }) => {
    // The facade's own tests check the v1 code, which is no field of this record.
    delete fields.v1;
    const record = await recordOf(name);
    expect(record).toMatchObject(fields);
    expect(record.units.slice(-2)).toEqual([data, instance]);
    expect(content ? distance(record, content) : 0).toBe(0);
  });

  const recordings = rows.filter(([name, row]) => row.content && /^(?:audio|video)\//.test(name));
  for (const [name] of recordings) {
    test(`${name} has its folder's mode, and no warning`, async () => {
      const { mode, warnings } = await recordOf(name);
      expect([mode, warnings]).toEqual([name.split('/')[0], undefined]);
    });
  }

  if (!renamed) return;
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
describeWith(WITH_FFMPEG, 'audio and video', () => describeSamples(/^(?:audio|video)\//));
// These formats are known by their signatures, before any ffmpeg is asked.
describeWith('shared', 'audio and video, by WebAssembly', () =>
  describeSamples(/^(?:audio|video)\//, { using: wasmKit, renamed: false }),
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

describeWith('shared', 'files that iscc-sdk has tagged', () => {
  const { read } = readSharedJson('samples/tagged/expected.json');

  test.each(Object.entries(read))('%s', async (name, { metaCode, ...fields }) => {
    const record = await kit.identify(sharedPath('samples/tagged', name), { units: ['meta'] });
    expect(record).toMatchObject({ units: [metaCode], ...fields });
  });
});

function describeScenes(using) {
  const vectors = readSharedJson('vectors/video-scenes.json');
  const film = 'video/demo.mp4';

  test.each([0.2, 0.8])('at the threshold %d', async (sceneThreshold) => {
    const { sizes, simprints, cuts = [] } = vectors[`threshold ${sceneThreshold}`];
    const record = await using.identify(sharedPath('samples', film), { sceneThreshold, bits: 256 });
    const offsets = [0, ...cuts].slice(0, sizes.length);
    expect(record.features).toEqual([
      { maintype: 'content', subtype: 'video', version: 0, simprints, offsets, sizes },
    ]);
    expect(contentOf(record)).toBe(readSharedJson('samples/expected.json')[film].content);
  });
}

describeWith(WITH_FFMPEG, "a video's scenes", () => describeScenes(kit));
describeWith('shared', "a video's scenes, by WebAssembly", () => describeScenes(wasmKit));
