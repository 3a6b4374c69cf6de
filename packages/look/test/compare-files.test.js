import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareFiles } from '@iscc-kit/look';
import {
  describeWith,
  isccError,
  repositoryRoot,
  seededBytes,
  sharedPath,
  useQuickFfmpeg,
} from '@iscc-kit/testing';
import { noiseWave } from '@iscc-kit/testing/recordings';
import { createIscc, findPlugins } from 'iscc-kit';

useQuickFfmpeg();

const sample = (name) => join(repositoryRoot, 'samples', name);
const TEXT = readFileSync(sample('lighthouse.txt'), 'utf8');
const picture = (name) => ({ kind: 'picture', bytes: readFileSync(sample(name)) });

const bytesOf = (seed, length) => Uint8Array.from(seededBytes(seed, length));
const pixels = (seed) => ({
  kind: 'picture',
  raster: { width: 32, height: 32, channels: 1, data: bytesOf(seed, 1024) },
});

/** Each of its files holds the same text, and the extras of its name. */
const EXTRAS = {
  none: [],
  harbour: [picture('harbour.png')],
  twice: [picture('harbour.png'), picture('harbour.png')],
  smaller: [picture('harbour-small.jpg')],
  comment: [{ kind: 'text', what: 'comments', text: 'Check this' }],
  wrapped: [
    { kind: 'text', what: 'comments', text: 'Check' },
    { kind: 'text', what: 'comments', text: 'this' },
  ],
  attached: [{ kind: 'data', what: 'attachments', bytes: Uint8Array.of(1) }],
  reattached: [{ kind: 'data', what: 'attachments', bytes: Uint8Array.of(2) }],
  pixels: [pixels('one')],
  repainted: [pixels('other')],
  script: [{ kind: 'markup', what: 'scripts', text: 'a()' }],
  malformed: [{ kind: 'text' }],
};
const made = {
  kind: 'extractor',
  name: 'made',
  contract: 1,
  mediaTypes: ['x/made'],
  sniff: ({ head }) => (Buffer.from(head).toString().startsWith('made ') ? 'x/made' : undefined),
  async extract({ head }) {
    const [, name] = Buffer.from(head).toString().split(' ');
    const warnings =
      name === 'uncertain' ? [{ code: 'CONTENT_UNCERTAIN', message: 'A page is lost.' }] : [];
    const extras = name === 'unlisted' ? undefined : () => EXTRAS[name] ?? [];
    return { content: { mode: 'text', text: TEXT }, warnings, extras };
  },
};
const kit = createIscc({ plugins: [...(await findPlugins()), made] });
const fileOf = (name) => (name === 'text' ? sample('lighthouse.txt') : Buffer.from(`made ${name}`));
const outcomeOf = ({ verdict, differences }) => [
  verdict,
  ...differences.map(({ summary }) => summary),
];

test.each([
  ['none', 'bare', ['same content']],
  ['harbour', 'harbour again', ['same content']],
  ['pixels', 'pixels again', ['same content']],
  ['text', 'none', ['same text', 'another format']],
  ['harbour', 'smaller', ['same text', 'other pictures']],
  ['harbour', 'twice', ['same text', 'other pictures']],
  ['comment', 'wrapped', ['same text', 'other comments']],
  ['none', 'script', ['same text', 'other scripts']],
  ['none', 'attached', ['same text', 'other attachments']],
  ['attached', 'reattached', ['same text', 'other attachments']],
  ['pixels', 'repainted', ['same text', 'other pictures']],
  ['none', 'unlisted', ['same text', expect.stringMatching(/^not confirmed.*doesn't list/)]],
  ['none', 'uncertain', ['similar', expect.stringMatching(/^not confirmed.*in full/)]],
  [
    'none',
    'malformed',
    ['same text', expect.stringMatching(/^not confirmed.*made breaks the plugin contract/)],
  ],
])('one text with the extras %s and %s', async (a, b, expected) => {
  expect(outcomeOf(await compareFiles(kit, fileOf(a), fileOf(b)))).toEqual(expected);
});

test.each([
  ['lighthouse.txt', 'lighthouse.txt', 'identical'],
  ['harbour.png', 'harbour-small.jpg', 'same content'],
  ['harbour.png', 'balloons.jpg', 'different'],
  ['harbour.png', 'lighthouse.txt', 'different'],
])('%s and %s are %s', async (a, b, verdict) => {
  expect(outcomeOf(await compareFiles(kit, sample(a), sample(b)))).toEqual([verdict]);
});

const SCRIPT = `${TEXT}\nif dark:\n\tlight()\nsleep()\n`;

test.each([
  ['other line ends', SCRIPT.replaceAll('\n', '\r\n'), 'same content'],
  ['a byte order mark', `\ufeff${SCRIPT}`, 'same content'],
  ['another encoding', Buffer.from(`\ufeff${SCRIPT}`, 'utf16le'), 'same content'],
  ['spaces for a tab', SCRIPT.replace('\t', '        '), 'same text'],
  ['a line in another block', SCRIPT.replace('\nsleep', '\n\tsleep'), 'same text'],
  ['a soft hyphen', SCRIPT.replace('sleep', 'sle\u00adep'), 'same text'],
])('a plain text with %s', async (_, copy, verdict) => {
  expect((await compareFiles(kit, Buffer.from(SCRIPT), Buffer.from(copy))).verdict).toBe(verdict);
});

test('one text in two formats is the same text, and no more', async () => {
  const comparison = await compareFiles(kit, sample('lighthouse.txt'), sample('lighthouse.pdf'));
  expect(outcomeOf(comparison)).toEqual(['same text', 'another format']);
});

test('a stream can be looked at, and an unknown option is refused', async () => {
  const stream = new Blob([TEXT.replace('ten seconds', 'two seconds')]).stream();
  expect(outcomeOf(await compareFiles(kit, sample('lighthouse.txt'), stream))).toEqual([
    'similar',
    '"ten" → "two"',
  ]);
  await expect(compareFiles(kit, 'a', 'b', { bits: 64 })).rejects.toEqual(
    isccError('INVALID_ARGUMENT'),
  );
});

test('a recording is a copy under another tag, and not with a stretch replaced', async () => {
  const recording = noiseWave(30);
  const tagged = Buffer.concat([recording, Buffer.from('TAG'.padEnd(128, '\0'))]);
  const edited = Buffer.from(recording).fill(seededBytes('edit', 48_000), 200_000, 248_000);
  expect((await compareFiles(kit, recording, tagged)).verdict).toBe('same content');
  expect((await compareFiles(kit, recording, edited)).verdict).toBe('similar');
});

test('a film is a copy under another header, and not with a shot replaced', async () => {
  const frameOf = (shot) => Buffer.concat([Buffer.from('FRAME\n'), seededBytes(shot, 32 * 32)]);
  const filmOf = (shots, comment = '') =>
    Buffer.concat([
      Buffer.from(`YUV4MPEG2 W32 H32 F1:2 Cmono${comment}\n`),
      ...shots.split('').map(frameOf),
    ]);
  const film = filmOf('abcdefghijkl');
  expect((await compareFiles(kit, film, filmOf('abcdefghijkl', ' XA'))).verdict).toBe(
    'same content',
  );
  expect((await compareFiles(kit, film, filmOf('abcdeXghijkl'))).verdict).toBe('similar');
});

describeWith('shared', 'files that only look alike', () => {
  test.each([
    ['bill-1.pdf', 'bill-2.pdf', 'words'],
    ['ledger-1.csv', 'ledger-2.csv', 'words'],
    ['scan-1.jpg', 'scan-2.jpg', 'region'],
    ['ticket-1.png', 'ticket-2.png', 'region'],
  ])('%s and %s differ in %s', async (a, b, type) => {
    const { verdict, differences } = await compareFiles(
      kit,
      ...[a, b].map((name) => sharedPath('vectors/alike', name)),
    );
    expect([verdict, differences[0].type]).toEqual(['similar', type]);
  });

  test('two records with other pictures have only the same text', async () => {
    const files = [1, 2].map((at) => sharedPath('vectors/alike', `record-${at}.docx`));
    const { verdict, differences } = await compareFiles(kit, ...files);
    expect([verdict, differences[0].type]).toEqual(['same text', 'extras']);
  });
});
