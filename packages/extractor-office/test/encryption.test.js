import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { isccError } from '@iscc-kit/testing';
import { extract, wide, wordsOf } from './legacy-files.js';

/** Our own workbooks under the default password: `agile` by officecrypto-tool, the others by Apache POI. */
const fixture = (name) =>
  gunzipSync(readFileSync(new URL(`encrypted-fixtures/${name}.gz`, import.meta.url)));

const hex = (digits) => Buffer.from(digits, 'hex');

/** Changes the byte `distance` behind the start of `marker`, such as a salt, as another password would. */
function changed(bytes, marker, distance) {
  const at = bytes.indexOf(marker);
  expect(at).toBeGreaterThan(0);
  bytes[at + distance] ^= 1;
  return bytes;
}

describe.each([
  ['xor.xls', hex('2f0006000000'), 8, {}],
  ['rc4.xls', hex('2f0036000100'), 12, {}],
  ['crypto-api.xls', wide('Provider v1.0'), 32, { name: 'Tides' }],
])('%s', (name, marker, distance, metadata) => {
  test('is read under the default password', async () => {
    const result = await extract(fixture(name));
    expect(wordsOf(result)).toBe('Boats Гавань 1250.5 More last');
    expect([result.metadata, result.warnings]).toEqual([metadata, []]);
  });

  test('is refused if that password fails its check', async () => {
    const bytes = changed(fixture(name), marker, distance);
    await expect(extract(bytes)).rejects.toEqual(isccError('FILE_ENCRYPTED', /password/));
  });
});

describe.each([
  ['standard.xlsx', wide('Provider'), 22],
  ['agile.xlsx', 'spinCount="100000"', 11],
])('%s', (name, marker, distance) => {
  test('is read under the default password', async () => {
    const { content, ...rest } = await extract(fixture(name));
    let text = '';
    for await (const piece of content.text) text += piece;
    expect(text).toBe('Name\nГавань\n1250.5\n');
    expect(rest).toEqual({
      mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
      metadata: { name: 'Title' },
      warnings: [],
      laterWarnings: expect.any(Function),
      extras: expect.any(Function),
      parts: expect.any(Function),
    });
  });

  test('is refused if that password fails its check', async () => {
    const bytes = changed(fixture(name), marker, distance);
    await expect(extract(bytes)).rejects.toEqual(isccError('FILE_ENCRYPTED', /password/));
  });

  test('keeps to the abort signal', async () => {
    const reason = new Error('Given up');
    await expect(extract(fixture(name), '', {}, AbortSignal.abort(reason))).rejects.toBe(reason);
  });
});
