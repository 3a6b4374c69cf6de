import { compare, decompose, findCode, isValid } from '@iscc-kit/codec';

const CODE = 'ISCC:KACXO6ZP4ZL4W5V73NCTAWBQCJXPYFFYPKV2L5YBAVJKNHFAJUO6FQA';
const OTHER = 'ISCC:KEC3C5JCYXP32YL3YK7GZYNJHSZGDSPRAQT2QQH4PJHRC7DNE32PNOY';
const V1 = 'CCDFPFc87MhdT-CTWAGYJ9HZGj1-CDhydSjQXDXVk-CRd5bk4SrBpzt';
const DIGITS = CODE.slice(5);
const UNITS = decompose(CODE);
const inGroups = (size, gap) => DIGITS.match(new RegExp(`.{1,${size}}`, 'g')).join(gap);

const unitsIn = (text) => decompose(findCode(text).text);

test.each([
  `ISCC: ${inGroups(4, ' ')}`,
  inGroups(5, '\u00a0'),
  `iscc:${inGroups(8, ' ').toLowerCase()}`,
  `ISCC:${inGroups(30, '\r\n')}`,
  `> It is ISCC:${inGroups(30, '\n> ')} I think`,
  `ISCC:${inGroups(30, '-\n')}`,
  `ISCC:${inGroups(11, '\u2011')}`,
  `ISCC:${inGroups(20, '\u00ad')}`,
  `"${CODE}"`,
  `„${DIGITS}“`,
  `\`${CODE}\``,
  `${CODE}.`,
  `Our code is ${CODE}, as agreed.`,
  `THE CODE (${DIGITS}) IS OURS`,
  `${CODE}  samples/lighthouse.txt`,
  `${CODE} *README`,
  `https://example.org/?code=ISCC%3A${DIGITS}&x=1`,
  JSON.stringify({ iscc: CODE, units: UNITS }),
])('the code is found in %j, which parse refuses', (text) => {
  expect([unitsIn(text), findCode(text).isCut, isValid(text)]).toEqual([UNITS, false, false]);
});

test('so is one of v1, and a lone unit', () => {
  expect(unitsIn(`See ${V1.replace('-CD', '-\nCD')}.`)).toEqual(V1.split('-'));
  expect(unitsIn(`The text has ${UNITS[1]}.`)).toEqual([UNITS[1]]);
});

test('a code that is cut off gives its whole units, wherever the cut is', () => {
  for (let length = 1; length < DIGITS.length; length++) {
    // The header has 16 bits, and each unit 64.
    const whole = Math.max(0, Math.floor((5 * length - 16) / 64));
    for (const end of ['', '…', '... and so on', '  README.TXT', ' README', ' I think']) {
      // Unless the cut is marked, a few characters may as well be missing from its middle.
      const count = length > DIGITS.length - 6 && !/^[.…]/.test(end) ? 0 : whole;
      const found = findCode(`ISCC:${DIGITS.slice(0, length)}${end}`);
      expect(found ? [decompose(found.text), found.isCut] : [[], true]).toEqual([
        UNITS.slice(0, count),
        true,
      ]);
    }
  }
  expect(unitsIn(`See ${V1.slice(0, 24)} for it`)).toEqual([V1.slice(0, 13)]);
  expect(unitsIn(V1.slice(0, -4))).toEqual(V1.split('-').slice(0, 3));
});

test.each([
  '',
  'Caricaturists are KINDLY ASKED TO KEEP OFF THE GRASS',
  'ISCC: see below',
  'ISCC:EAASKDNZNYGU',
])('there is none in %j', (text) => expect(findCode(text)).toBeUndefined());

test.each([
  `${CODE}  a.txt\n${OTHER}  b.png`,
  `${DIGITS} ${OTHER.slice(5)}`,
  `${CODE} vs ISCC:EAASKDNZNYGUUF5A`,
])('two codes are refused in %j', (text) => {
  expect(() => findCode(text)).toThrow('several different codes');
});

test('Content-Codes overrule equal Data-Codes', () => {
  const [, text, data] = UNITS;
  expect(compare([text, data], ['ISCC:EAASKDNZNYGUUF5A', data]).verdict).toBe('different');
  expect(compare([text, data], [data]).verdict).toBe('same data');
});
