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
const sound = (seed) => ({ kind: 'sound', fingerprint: new Int32Array(bytesOf(seed, 400).buffer) });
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
  balloons: [picture('balloons.jpg')],
  opaque: [{ kind: 'picture', bytes: Uint8Array.of(0, 1, 2) }],
  comment: [{ kind: 'text', what: 'comments', text: 'Check this' }],
  wrapped: [
    { kind: 'text', what: 'comments', text: 'Check' },
    { kind: 'text', what: 'comments', text: 'this' },
  ],
  attached: [{ kind: 'data', what: 'attachments', bytes: Uint8Array.of(1) }],
  reattached: [{ kind: 'data', what: 'attachments', bytes: Uint8Array.of(2) }],
  sound: [sound('one')],
  dubbed: [sound('other')],
  pixels: [pixels('one')],
  repeated: [pixels('one'), pixels('one')],
  repainted: [pixels('other')],
  script: [{ kind: 'markup', what: 'scripts', text: 'a()' }],
  formula: [{ kind: 'markup', what: 'formulas', text: '=A1', essential: true }],
  malformed: [{ kind: 'text' }],
};
const made = {
  kind: 'extractor',
  name: 'made',
  contract: 1,
  mediaTypes: ['x/made'],
  sniff: ({ head }) => (Buffer.from(head).toString().startsWith('made ') ? 'x/made' : undefined),
  async extract({ head }) {
    const name = Buffer.from(head).toString().slice(5);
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
  ['text', 'none', ['same content']],
  ['harbour', 'smaller', ['same content']],
  ['harbour', 'twice', ['same content']],
  ['comment', 'wrapped', ['same content']],
  ['text', 'script', ['same content']],
  ['text', 'formula', ['similar', 'other formulas']],
  ['none', 'script', ['similar', 'other scripts']],
  ['harbour', 'balloons', ['similar', 'other pictures']],
  ['text', 'harbour', ['similar', 'other pictures']],
  ['harbour', 'opaque', ['similar', "an embedded picture can't be compared"]],
  ['text', 'comment', ['similar', 'other comments']],
  ['text', 'attached', ['similar', 'other attachments']],
  ['attached', 'reattached', ['similar', 'other attachments']],
  ['sound', 'dubbed', ['similar', 'other sound']],
  ['pixels', 'repeated', ['same content']],
  ['pixels', 'repainted', ['similar', 'other pictures']],
  ['text', 'unlisted', ['similar', expect.stringMatching(/^not confirmed.*doesn't list/)]],
  ['text', 'uncertain', ['similar', expect.stringMatching(/^not confirmed.*in full/)]],
  [
    'text',
    'malformed',
    ['similar', expect.stringMatching(/^not confirmed.*made breaks the plugin contract/)],
  ],
])('one text with the extras %s and %s', async (a, b, expected) => {
  expect(outcomeOf(await compareFiles(kit, fileOf(a), fileOf(b)))).toEqual(expected);
});

test.each([
  ['lighthouse.txt', 'lighthouse.txt', 'identical'],
  ['lighthouse.txt', 'lighthouse.pdf', 'same content'],
  ['harbour.png', 'harbour-small.jpg', 'same content'],
  ['harbour.png', 'balloons.jpg', 'different'],
  ['harbour.png', 'lighthouse.txt', 'different'],
])('%s and %s are %s', async (a, b, verdict) => {
  expect(outcomeOf(await compareFiles(kit, sample(a), sample(b)))).toEqual([verdict]);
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
    ['record-1.docx', 'record-2.docx', 'extras'],
    ['scan-1.jpg', 'scan-2.jpg', 'region'],
    ['ticket-1.png', 'ticket-2.png', 'region'],
  ])('%s and %s differ in %s', async (a, b, type) => {
    const { verdict, differences } = await compareFiles(
      kit,
      ...[a, b].map((name) => sharedPath('vectors/alike', name)),
    );
    expect([verdict, differences[0].type]).toEqual(['similar', type]);
  });
});
