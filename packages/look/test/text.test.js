import { checkProperty } from '@iscc-kit/testing';
import fc from 'fast-check';
import { changedWords } from '../dist/text/changes.js';
import { areSameTexts } from '../dist/text/equal.js';
import { tidy } from '../dist/text/layout.js';

const bothWays = (a, b) => [areSameTexts(tidy(a), tidy(b)), areSameTexts(tidy(b), tidy(a))];

test.each([
  ['other line breaks', 'The tide\r\nturns.\n\n', ' The\ttide turns.'],
  ['a word parted at a line end', 'The har-\nbour', 'The harbour'],
  ['a real hyphen at a line end', 'A well-\nknown port', 'A well-known port'],
  ["PDFium's hyphen", 'The har\x02bour', 'The har\u00adbour'],
  ['a soft hyphen at a line end', 'The har\u00ad\nbour', 'The har-\nbour'],
  ['a list number before a figure', 'Due.\n1. 20 tons\n2. 30 tons', 'Due. 1. 20 tons 2. 30 tons'],
  ['a list number before a figure, and none', '1. 20 tons 4,\n2. 30 tons', '20 tons 4,\n30 tons'],
  ['a list number that a line break has made after a date', 'On 3.\n1. 2020', 'On 3. 1. 2020'],
  ['a ligature and a composed letter', 'ﬁve cafe\u0301s', 'five cafés'],
  ['bullets', '• salt\n• rope', 'salt\nrope'],
  ['other bullets', '- salt\n- rope', '\uf0b7 salt\n\uf0b7 rope'],
  ['list numbers', '1. salt\n2. rope\na) thin\nb) thick', 'salt rope thin thick'],
  ['other list numbers', '1. salt\n2. rope', '(a) salt\n(b) rope'],
  ['list numbers for bullets', '1. salt\n2. rope', '• salt\n• rope'],
  [
    'list marks between figures',
    'Tons 5\n1. 20 salt 7\n2. rope 9\n• 3 oil',
    'Tons 5\n20 salt 7\nrope 9\n3 oil',
  ],
  ['a list number that a line break has made', 'Page 4\n1. March', 'Page 4 1. March'],
  ['cells in a row and in lines', '1\t23', '1\n23'],
])('layout: %s', (_, a, b) => {
  expect(bothWays(a, b)).toEqual([true, true]);
});

test.each([
  ['a digit', 'Total 120.50', 'Total 120.60'],
  ['a sign', 'Rent,-500', 'Rent,500'],
  ['a sign that opens a line', 'Rent\n- 500', 'Rent\n500'],
  ['a sign before a currency', 'Rent\n- € 500', 'Rent\n€ 500'],
  ['a sign at a line end', 'Rent 500-\nPaid', 'Rent 500\nPaid'],
  ['a decimal point', '1.50', '150'],
  ['where two numbers part', '1 23', '12 3'],
  ['one number for two', '1\n23', '123'],
  ['a hyphen within a line', 're-sign', 'resign'],
  ['a word', 'We do agree', 'We do not agree'],
  ['case', 'Polish', 'polish'],
  ['punctuation', 'Stop, thief', 'Stop thief'],
  ['a day that opens a line', '12. March', 'March'],
  ['another list number', '1. salt\n2. rope', '1. salt\n1. rope'],
  ['a ticked box', '☑ salt', '☐ salt'],
  ['a chosen option', '● yes\n○ no', '○ yes\n● no'],
  ['a minus that ends a line', 'Ann A-\nBob B', 'Ann A\nBob B'],
  ["a sign before a currency's code", 'Rent\n- EUR 500', 'Rent\nEUR 500'],
  ['an initial', 'Signed\nA. Smith', 'Signed\nI. Smith'],
  ['another list letter', 'a) salt\nb) rope', 'a) salt\na) rope'],
  ['two numbers for one with a comma', '1, 234', '1,234'],
  ['where two numbers of another script part', '١ ٢٣', '١٢ ٣'],
  ['a power', 'x²', 'x2'],
  ['more at the end', 'salt', 'salt rope'],
])('no layout: %s', (_, a, b) => {
  expect(bothWays(a, b)).toEqual([false, false]);
  expect(changedWords(tidy(a), tidy(b)).length).toBeGreaterThan(0);
});

const words = fc.array(
  fc.constantFrom('tide', 'harbour', '12', '7.50', '-3', 'well-known', '潮', 'Ebb,'),
  { minLength: 1 },
);
const layOut = (all, gaps) => all.map((word, at) => word + gaps[at % gaps.length]).join('');
const gaps = fc.array(fc.constantFrom(' ', '\n', '\r\n', '\t', '  ', '\n• '), { minLength: 1 });

test('any layout of the same words is the same, and no change of one word is', () => {
  checkProperty(
    fc.property(words, gaps, gaps, fc.nat(), (all, one, two, place) => {
      const text = layOut(all, one);
      expect(bothWays(text, layOut(all, two))).toEqual([true, true]);
      const changed = all.with(place % all.length, '9');
      expect(bothWays(text, layOut(changed, two))).toEqual([false, false]);
    }),
    500,
  );
});

test('the changed words come with their context, and layout is not among them', () => {
  const [a, b] = [
    '• Bill for March.\nThe to-\ntal is 120.50 euros',
    'Bill for April. The total is 99.00 euros net',
  ];
  expect(changedWords(a, b, 20)).toMatchObject([
    {
      type: 'words',
      a: 'March.',
      b: 'April.',
      before: 'Bill for ',
      summary: '"March." → "April."',
    },
    { a: '120.50', b: '99.00', after: ' euros' },
    { a: '', b: 'net', summary: '"net" added' },
  ]);
});

test.each([
  ['Pay 12,500.00 now', 'Pay 72,500.00 now', 'Pay |12,500.00|72,500.00| now'],
  ['of 1,250,000.00, net', 'of 1,750,000.00, net', 'of |1,250,000.00|1,750,000.00|, net'],
  ['nur 3,50 Euro', 'nur 3,90 Euro', 'nur |3,50|3,90| Euro'],
  ['Ann,1990,Oslo', 'Ann,1991,Oslo', 'Ann,|1990|1991|,Oslo'],
])('%j and %j are quoted as they stand', (first, second, expected) => {
  const [{ before, a, b, after }] = changedWords(first, second, 20);
  expect([before, a, b, after].join('|')).toBe(expected);
});

test('many changes are counted, and texts with nothing in common are one change', () => {
  const text = (count, word) =>
    Array.from({ length: count }, (_, at) => `a b c ${word}${at}`).join(' ');
  expect(changedWords(text(25, 'x'), text(25, 'y'), 20).at(-1).summary).toBe('5 more changes');
  expect(changedWords('x '.repeat(900), 'y '.repeat(900), 20)).toHaveLength(1);
});
