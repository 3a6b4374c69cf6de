import { fileURLToPath } from 'node:url';
import { compare, encodeUnit } from '@iscc-kit/codec';
import { runnerImport } from 'vite';

const WHOLE = 'ISCC:KACYPXW445FTYNJ3CYSXHAFJMA2HUWULUNRFE3BLHRSCXYH2M5AEGQY';

const page = {};
beforeAll(async () => {
  for (const name of ['pasted-code', 'evidence', 'changed-words']) {
    const path = fileURLToPath(new URL(`../src/${name}.ts`, import.meta.url));
    Object.assign(page, (await runnerImport(path)).module);
  }
});

/** Two of these are equal or differ in at least half their bits, unless they are filled with nearly the same byte. */
const unit = (mainType, byte) =>
  encodeUnit(
    { mainType, subType: mainType === 'CONTENT' ? 'TEXT' : 'NONE' },
    new Uint8Array(8).fill(byte),
  );
const unitsOf = (...bytes) =>
  ['META', 'CONTENT', 'DATA', 'INSTANCE'].map((type, at) => unit(type, bytes[at]));
const OWN = unitsOf(0x0f, 0x0f, 0x0f, 0x0f);

test.each([
  [WHOLE.slice(0, 30), 1],
  [WHOLE.slice(5, 40), 2],
  [`${WHOLE.slice(0, 31)}…`, 1],
  ['ISCC:CC1GG3hSxtbWU-CYDfT', 1],
])('takes %s for a code that is cut off, with %i whole units', (text, length) => {
  expect(page.seemsCode(text)).toBe(true);
  expect(page.readCode(text).pasted).toMatchObject({
    isCut: true,
    units: Array(length).fill(expect.any(String)),
  });
});

test('says of a code without a whole unit that it is cut off', () => {
  expect(page.readCode(`${WHOLE.slice(0, 15)}…`).problem).toMatch(
    /it is cut off: .*\. Copy it again, to its end\.$/,
  );
});

test('takes a sentence about the ISCC for a text', () => {
  expect(page.seemsCode('ISCC: a code for content')).toBe(false);
});

test('only an Instance-Code says more than "may be alike", and a match names its best unit', () => {
  const match = (...bytes) => page.matchOf(OWN, unitsOf(...bytes));
  expect(match(0x0f, 0x0f, 0x0f, 0x0f)).toMatchObject({
    words: 'This very file',
    reason: expect.stringContaining('Instance-Code'),
  });
  expect(match(0x0f, 0x0e, 0xf0, 0xf0)).toMatchObject({
    words: 'May be alike',
    reason: 'Its Text-Code differs in 8 of 64 bits.',
  });
  expect(match(0x0f, 0xf0, 0xf0, 0xf0).words).toBe('Only the title may be alike');
  expect(match(0xf0, 0xf0, 0xf0, 0xf0)).toBe('unlike');
  expect(match(0xf0, 0xf0, 0x0f, 0xf0)).toBe('unlike');
  expect(page.matchOf([OWN[1]], OWN.slice(2))).toBe('incomparable');
});

test.each([
  ['identical', [0x0f, 0x0f, 0x0f, 0x0f], 'INSTANCE'],
  ['same content', [0x0f, 0x0e, 0xf0, 0xf0], 'CONTENT'],
  ['similar', [0xf0, 0xf0, 0x0e, 0xf0], 'DATA'],
  ['same title', [0x0f, 0xf0, 0xf0, 0xf0], 'META'],
  ['different', [0xf0, 0xf0, 0xf0, 0xf0], 'CONTENT'],
  // A mirrored picture keeps its title, and that is not why it is similar.
  ['similar', [0x0f, 0xf0, 0xf0, 0xf0], undefined],
])('%s with the bytes %j is decided by %s', (verdict, bytes, mainType) => {
  const { units } = compare(OWN, unitsOf(...bytes));
  expect(page.decidingUnit(verdict, units)?.mainType).toBe(mainType);
});

test('changes with only their context between them form one passage', () => {
  const change = (before, after) => ({ type: 'words', before, after });
  const [tin, sweets, far] = [
    change('in a', 'of'),
    change('of', 'so that'),
    change('a cart.', 'met'),
  ];
  expect(page.passagesOfChanges([tin, sweets, far, { type: 'other' }])).toEqual([
    [tin, sweets],
    [far],
  ]);
});
