import { withItem } from '../dist/archive/dossier.js';
import {
  isOutdated,
  mayReplace,
  missingPlugins,
  profileFor,
  statusOf,
  whatVanished,
  whyDue,
} from '../dist/archive/sync/rules.js';

const STAMP = { size: 5, modified: '100' };
const full = {
  path: '/a.srt',
  edition: 'iso',
  units: [],
  filesize: 5,
  modified: '100',
  mediatype: 'text/plain',
};
const warned = (code) => ({ ...full, warnings: [{ code, message: '' }] });
const poorer = warned('TOOL_MISSING');
const failure = { path: '/a.srt', edition: 'iso', error: { code: 'FILE_DAMAGED', message: '' } };
const registered = { ...full, given: { name: 'Tides' } };
const extractor = (name, more) => ({ kind: 'extractor', name, mediaTypes: [], ...more });
const subtitles = extractor('subtitles', { extensions: { srt: 'x/srt' } });

test.each([
  ['a file with no item', true, undefined],
  ['an entry that fits its file', false, full],
  ['an entry with a doubt', false, warned('CONTENT_UNCERTAIN')],
  ['a failure', true, failure],
  ['a code that lacked a tool', true, poorer],
  ['an imported entry with no time', true, { ...full, modified: undefined }],
  ['another time', true, full, { ...STAMP, modified: '99' }],
  ['another size', true, full, { ...STAMP, size: 6 }],
  ["a file that can't be reached", true, full, 'unknown'],
  ['force', true, full, STAMP, { force: true }],
  ['an encoding for a guess', true, warned('ENCODING_GUESSED'), STAMP, { encoding: 'latin1' }],
  ['an encoding where none was guessed', false, full, STAMP, { encoding: 'latin1' }],
  ['another media type', true, full, STAMP, { mediaType: 'text/markdown' }],
  ['the same media type', false, full, STAMP, { mediaType: 'text/plain' }],
  ['a new plugin for its extension', true, full, STAMP, { plugins: [subtitles] }],
  [
    'a new plugin for its type',
    true,
    full,
    STAMP,
    { plugins: [extractor('x', { mediaTypes: ['text/plain'] })] },
  ],
  [
    'the plugin that read it',
    false,
    { ...full, readBy: 'subtitles' },
    STAMP,
    { plugins: [subtitles] },
  ],
])('due: %s, %s', (_, expected, ...[earlier, stamp = STAMP, now]) => {
  expect(whyDue(earlier, stamp, { plugins: [], ...now }) !== undefined).toBe(expected);
});

test.each([
  ['the revision that read it', undefined, { name: 'plain', revision: 2 }],
  ['an older revision', 'revised', { name: 'plain', revision: 1 }],
  ['a newer revision, of another machine', undefined, { name: 'plain', revision: 3 }],
  ['none, as in format 1', 'revised', undefined],
  ["an extractor that isn't installed here", undefined, { name: 'other', revision: 1 }],
])('an entry that names %s: %s', (_, expected, named) => {
  const plugins = [extractor('plain', { mediaTypes: ['text/plain'], revision: 2 })];
  const entry = { ...full, readBy: 'plain', extractor: named };
  expect(whyDue(entry, STAMP, { plugins })).toBe(expected);
});

test.each([
  ['an entry whose file has changed', true, full, { ...STAMP, size: 6 }],
  ['an entry that fits', false, full, STAMP],
  ["one whose file can't be reached", false, full, 'unknown'],
  ['one whose file is gone', false, full, 'gone'],
  ['a registered one', false, registered, { ...STAMP, size: 6 }],
])('outdated: %s, %s', (_, expected, earlier, stamp) => {
  expect(isOutdated(earlier, stamp)).toBe(expected);
});

const ITEMS = { nothing: undefined, failure, poorer, full };

test.each([
  ['nothing', ['failure', 'poorer', 'full']],
  ['failure', ['failure', 'poorer', 'full']],
  ['poorer', ['poorer', 'full']],
  ['full', ['full']],
])('%s may be replaced by %j, and by anything once it is outdated', (earlier, expected) => {
  const allowed = (isStale) =>
    ['failure', 'poorer', 'full'].filter((next) =>
      mayReplace(ITEMS[earlier], ITEMS[next], isStale),
    );
  expect([allowed(false), allowed(true).length]).toEqual([expected, 3]);
});

const gone = (count, more) =>
  Array.from({ length: count }, (_, at) => ({
    path: `/d/${at}`,
    folder: '/d',
    folderIs: 'in use',
    ...more,
  }));

test.each([
  ['many files of a folder that has others', gone(11), 11, []],
  ['a few files of a folder that is now empty', gone(10, { folderIs: 'empty' }), 10, []],
  [
    'many files of an empty folder, as of a disk that is not mounted',
    gone(11, { folderIs: 'empty' }),
    0,
    ['/d'],
  ],
  ['the one file of a folder that is missing', gone(1, { folderIs: 'missing' }), 0, ['/d']],
  ['a registered file', gone(1, { given: { name: 'Tides' } }), 0, ['/d/0']],
])('vanished: %s', (_, entries, count, keptPaths) => {
  const { vanished, kept } = whatVanished(entries);
  expect([vanished.length, kept.map(({ path }) => path)]).toEqual([count, keptPaths]);
});

test('plugins are missing by name', () => {
  expect(missingPlugins(['subtitles', undefined, 'x', 'x'], [subtitles])).toEqual(['x']);
});

const underSdk = { ...full, profile: 'sdk' };

test.each([
  ['a new file', undefined, {}, 'new', undefined],
  ['a new file, under sdk', undefined, { profile: 'sdk' }, 'new', 'sdk'],
  ['sdk, and none is asked for', underSdk, {}, undefined, 'sdk'],
  ['sdk, and sdk is asked for', underSdk, { profile: 'sdk' }, undefined, 'sdk'],
  ['sdk, and the default is asked for', underSdk, { profile: 'default' }, 'corrected', undefined],
  ['sdk, with force', underSdk, { force: true }, 'forced', 'sdk'],
  ['sdk, and the file has changed', { ...underSdk, filesize: 4 }, {}, 'modified', 'sdk'],
  ['sdk, and found corrupt', { ...underSdk, verified: { status: 'corrupt' } }, {}, 'forced', 'sdk'],
  ['a failure under sdk', { ...failure, profile: 'sdk' }, {}, 'new', 'sdk'],
  ['the default, and it is asked for', full, { profile: 'default' }, undefined, undefined],
  ['the default, and sdk is asked for', full, { profile: 'sdk' }, 'corrected', 'sdk'],
])('profile: %s', (_, earlier, now, ...expected) => {
  const cause = whyDue(earlier, STAMP, { plugins: [], ...now });
  expect([cause, profileFor(earlier, now.profile)]).toEqual(expected);
});

const VIDEO_CODE = 'ISCC:EMA7KERCWROEVL6F';
const film = { ...full, mode: 'video', units: [VIDEO_CODE], datahash: '1e20aa' };
const timeline = { start: 0, step: 1, prints: [] };

test.each([
  ['without a timeline', 'revised', film],
  ['with one', undefined, { ...film, timeline }],
  ['with no Video-Code', undefined, { ...film, units: [] }],
  ['whose plugin was asked for one and gave none', undefined, { ...film, fromFile: {} }],
])('a video %s: %s', (_, expected, entry) => {
  expect(whyDue(entry, STAMP, { plugins: [] })).toBe(expected);
});

test.each([
  ['another generator', { generator: 'a 1' }, { generator: 'a 2' }, 'unchanged', 0],
  ['no schema now', { $schema: 'x' }, {}, 'unchanged', 0],
  ['descriptive fields now', {}, { rights: 'Mine', language: 'en' }, 'unchanged', 0],
  ['scenes now', {}, { features: [], timeline }, 'updated', 0],
  ['other rights', { rights: 'Mine' }, { rights: 'Yours' }, 'updated', 1],
  ['another profile', {}, { profile: 'sdk' }, 'changed', 1],
])('the same bytes with %s', (_, before, after, ...expected) => {
  const units = [VIDEO_CODE, 'ISCC:IAA26E2JXH27TING'];
  const [current, next] = [before, after].map((fields) => ({ ...film, units, ...fields }));
  const dossier = withItem({ current, history: [] }, next, '2020-01-01');
  expect([statusOf(current, next, 'forced'), dossier.history.length]).toEqual(expected);
  expect(dossier.current).toEqual(next);
});
