import { chmodSync, cpSync, readdirSync, symlinkSync, utimesSync } from 'node:fs';
import { describeWith, readShared, sharedPath } from '@iscc-kit/testing';
import { collection } from './collection.js';

describeWith(['shared', 'ffmpeg'], 'the shared cases of copies', () => {
  const cases = JSON.parse(readShared('vectors/copies/expected.json'));

  test.each(Object.entries(cases))('%s', async (name, expected) => {
    const { older, links = {}, keep, stays = [], goes = [], different, grouped } = expected;
    const { at, find, redundant } = collection({});
    cpSync(sharedPath('vectors/copies', name), at('.'), { recursive: true });
    for (const path of ['.', ...readdirSync(at('.'), { recursive: true })]) {
      chmodSync(at(path), 0o755);
      utimesSync(at(path), 1e9, path === older ? 1e8 : 1e9);
    }
    for (const [link, target] of Object.entries(links)) symlinkSync(target, at(link));

    const { groups } = await find({ keep: keep && [keep] });
    const printed = await redundant(groups, 'same');
    expect({
      lost: printed.filter((line) => stays.some((path) => line.startsWith(path))),
      missed: goes.filter((path) => !printed.includes(path)),
      same: groups.filter(({ kind }) => different && /^same (?:content|data)$/.test(kind)),
      apart: grouped && groups[0]?.files.length !== readdirSync(at('.')).length,
    }).toEqual({ lost: [], missed: [], same: [], apart: grouped && false });
  });
});
