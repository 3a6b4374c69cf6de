import { compare, compose, encodeUnit, isFeatureless, whyFeatureless } from '@iscc-kit/codec';
import { seededBytes } from '@iscc-kit/testing';

const LENGTHS = [32, 64, 96, 128, 160, 192, 224, 256];
const content = (subType, hex, bits = 256) =>
  encodeUnit({ mainType: 'CONTENT', subType }, Buffer.from(hex.replaceAll(' ', ''), 'hex'), bits);
const unit = (mainType, seed) => encodeUnit({ mainType }, seededBytes(seed, 8));

/** What fpcalc prints, over and over, for silence. */
const S = (627_964_279).toString(16);
const NONE = '00000000';

describe.each([
  ['silence', 'AUDIO', S.repeat(8), 'audio too silent to compare'],
  [
    'a silence of one value',
    'AUDIO',
    [S, S, NONE, NONE, NONE, S, NONE, NONE].join(''),
    'audio too silent to compare',
  ],
  ['a flat colour', 'VIDEO', NONE.repeat(8), 'a video too featureless to compare'],
])('%s', (_, subType, hex, meaning) => {
  test.each(LENGTHS)('is no match at %i bits', (bits) => {
    const code = content(subType, hex, bits);
    expect(isFeatureless(code)).toBe(true);
    expect(compare(code, content(subType, hex))).toMatchObject({ verdict: 'unknown', meaning });
  });

  test('matches by Data and Instance within a composite', () => {
    const whole = (data, instance) =>
      compose([content(subType, hex), unit('DATA', data), unit('INSTANCE', instance)]);
    expect(compare(whole('a', 'a'), whole('b', 'b')).verdict).toBe('unknown');
    expect(compare(whole('a', 'a'), whole('a', 'b')).verdict).toBe('same data');
    expect(compare(whole('a', 'a'), whole('a', 'a')).verdict).toBe('identical');
  });
});

test.each([
  ['a steady tone, 2 bits a word from silence', '214df977'.repeat(8), false],
  [
    'a sound of one value',
    ['28c53237', '28c53237', NONE, NONE, NONE, '28c53237', NONE, NONE].join(''),
    false,
  ],
  ['music after as much silence', `${S} ${S} ${S} 7a06a027 6a24a226 ${S} ${S} 6aa4a226`, false],
  ['music after twice as much silence', `${S.repeat(4)} 6a24a226 ${S} ${S} 6864ea27`, true],
])('%s', (_, hex, expected) => {
  expect(isFeatureless(content('AUDIO', hex))).toBe(expected);
});

test('a video is judged on all of its bits, and an image on each word', () => {
  const hex = NONE.repeat(2) + 'a5'.repeat(24);
  expect(isFeatureless(content('VIDEO', hex))).toBe(false);
  expect(isFeatureless(content('IMAGE', hex))).toBe(true);
});

test('whyFeatureless takes any code', () => {
  expect(whyFeatureless(content('AUDIO', S.repeat(8)))).toMatch(/silence/);
  expect(whyFeatureless(content('TEXT', NONE.repeat(8)))).toBeUndefined();
  expect(whyFeatureless(unit('DATA', 'a'))).toBeUndefined();
});
