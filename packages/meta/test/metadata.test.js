import { createRequire } from 'node:module';
import { buildMetadata, metaId, validateMetadata } from '@iscc-kit/meta/v1';
import { checkProperty, isccError } from '@iscc-kit/testing';
import Ajv from 'ajv';
import fc from 'fast-check';
import { encodeComponent } from '@iscc-kit/codec/v1';

const schema = createRequire(import.meta.url)('@iscc-kit/meta/v1/metadata.schema.json');
const fitsSchema = new Ajv().compile(schema);

const title = 'die unendliche geschichte';
const tophash = '0123456789abcdef'.repeat(4);
const iscc = `ISCC:CCAKevDpE1eEL-${encodeComponent({ mainType: 'INSTANCE' }, Buffer.from(tophash, 'hex'))}`;
const record = { edition: 'v1', iscc, title, extra: '', tophash, filesize: 3 };
const fieldsOf = (metadata, code = iscc) => validateMetadata(metadata, code).map((p) => p.field);

describe('buildMetadata', () => {
  test("takes the record's basic fields, entries and custom fields", () => {
    const entries = [{ schema: 'schema.org', data: { '@type': 'Book' } }, { url: 'urn:x:1' }];
    const built = buildMetadata(record, { entries, custom: { _shelf: 7 } });
    expect(built).toStrictEqual({ version: 1, title, tophash, meta: entries, _shelf: 7 });
    expect(fitsSchema(built)).toBe(true);
    expect(buildMetadata(record)).toStrictEqual({ version: 1, title, tophash });
  });

  test.each([
    [{ edition: 'iso' }, {}, /^record.edition/],
    [{ iscc: undefined }, {}, /^record.iscc/],
    [{ title: 'momo' }, { entries: [{}] }, /title gives .*; meta\[0\] needs url or data/],
    [{}, { custom: { title: 'x' } }, /underscore/],
    [{}, { custom: { _n: NaN } }, /custom._n must be a JSON value/],
    [{}, { meta: [] }, /option's name/],
  ])('refuses %j with %j', (change, options, message) => {
    expect(() => buildMetadata({ ...record, ...change }, options)).toThrow(
      isccError('INVALID_ARGUMENT', message),
    );
  });
});

describe('validateMetadata', () => {
  test('lists every problem with its field', () => {
    const meta = [{ url: 'urn:x:1' }, {}, { url: 'here', size: 1 }, 7];
    const metadata = { version: 2, title: 'momo', shelf: 1, tophash: 'f'.repeat(64), meta };
    expect(fieldsOf(metadata).join(' ')).toBe(
      'version shelf title tophash meta[1] meta[2].url meta[2].size meta[3]',
    );
    expect(fieldsOf({})).toEqual(['title']);
    expect(fieldsOf(null)).toEqual(['']);
  });

  test('title and extra must both match the Meta-Code', () => {
    expect(fieldsOf({ title })).toEqual([]);
    expect(fieldsOf({ title: 'Die Unendliche Geschichte' })).toEqual([]);
    expect(fieldsOf({ title, extra: 'the film of 1984' })).toEqual(['title']);
  });

  test('a stored title is hashed as it stands', () => {
    const { code, title: stored } = metaId('Acme™');
    expect(metaId(stored).code).not.toBe(code);
    expect(fieldsOf({ title: stored }, code)).toEqual([]);
  });

  test.each(['title', 'extra'])('%s is limited in bytes, not characters', (field) => {
    const problems = (text) => {
      const metadata = { title, extra: '', [field]: text };
      return fieldsOf(metadata, metaId(metadata.title, metadata.extra).code);
    };
    expect(problems('я'.repeat(64))).toEqual([]);
    expect(problems(`${'я'.repeat(64)}a`)).toEqual([field]);
  });

  test('the code must be one of v1, with a Meta-Code', () => {
    expect(() => fieldsOf({ title }, 'ISCC:EAASKDNZNYGUUF5A')).toThrow(isccError('INVALID_CODE'));
    expect(() => fieldsOf({ title }, 'CtBhxPvgNFWKh')).toThrow(isccError('INVALID_ARGUMENT'));
  });
});

test('the schema and the validator agree on shapes', () => {
  const junk = fc.constantFrom(null, 0, 2, true, '', 'a b', [], {}, 'x'.repeat(129));
  const mostly = (good) => fc.oneof({ arbitrary: good, weight: 8 }, junk);
  const stray = fc.constantFrom({}, {}, {}, {}, { _own: 1 }, { other: 1 }, { constructor: 1 });
  const object = (fields) =>
    fc.tuple(fc.record(fields, { requiredKeys: [] }), stray).map(([a, b]) => ({ ...a, ...b }));
  const one = (...values) => mostly(fc.constantFrom(...values));
  const entry = object({
    schema: one('schema.org'),
    mediatype: one('application/ld+json', 'text/xml; charset=utf-8'),
    url: one('https://example.org/a', 'urn:x:1'),
    data: one({ a: 1 }, '<a/>'),
  });
  const anyMetadata = object({
    version: one(1),
    title: one(title, 'x'.repeat(128)),
    extra: one('', 'film'),
    tophash: one(tophash, tophash.toUpperCase()),
    meta: mostly(fc.array(mostly(entry), { maxLength: 2 })),
  });
  const verdicts = new Set();
  checkProperty(
    fc.property(anyMetadata, (metadata) => {
      const texts = [metadata.title, metadata.extra].map((v) => (typeof v === 'string' ? v : ''));
      const isValid = fieldsOf(metadata, metaId(...texts).code).length === 0;
      expect(isValid).toBe(fitsSchema(metadata));
      verdicts.add(isValid);
    }),
    1500,
  );
  expect(verdicts.size).toBe(2);
});
