import { readdirSync } from 'node:fs';
import { describeWith, sharedPath } from '@iscc-kit/testing';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { createIscc, findPlugins } from 'iscc-kit';

const text = (more) => ({ type: 'string', ...more });
const each = (names, rule) => Object.fromEntries(names.split(' ').map((name) => [name, rule]));

/** What iscc-schema 0.5.0 demands of the fields that our records have. */
const validate = addFormats(new Ajv({ allErrors: true })).compile({
  type: 'object',
  properties: {
    '@type': {
      enum: ['CreativeWork', 'TextDigitalDocument', 'ImageObject', 'AudioObject', 'VideoObject'],
    },
    iscc: text({ minLength: 15, maxLength: 73, pattern: '^ISCC:[A-Z2-7]{10,73}$' }),
    name: text({ minLength: 1, maxLength: 128 }),
    description: text({ minLength: 1, maxLength: 4096 }),
    meta: text({ maxLength: 16_384 }),
    mode: { enum: ['text', 'image', 'audio', 'video', 'mixed'] },
    fps: { type: 'number', minimum: 1 },
    height: { type: 'integer', minimum: 1 },
    units: { type: 'array', items: text() },
    features: { type: 'array', items: { type: 'object' } },
    ...each('$schema license acquire thumbnail', text({ format: 'uri' })),
    ...each(
      'creator credit rights identifier keywords language filename mediatype generator',
      text(),
    ),
    ...each('filesize duration width characters', { type: 'integer' }),
    ...each('metahash datahash', text({ minLength: 40 })),
  },
});

const faultsOf = (record) => (validate(record) ? [] : validate.errors);
const plugins = await findPlugins();

function recordWith(metadata, options) {
  const extract = async () => ({ content: { mode: 'text', text: 'Hello' }, metadata });
  const memo = { kind: 'extractor', name: 'memo', contract: 1, mediaTypes: ['x/memo'], extract };
  const kit = createIscc({ plugins: [...plugins, memo] });
  return kit.identify(Buffer.from('a'), { mediaType: 'x/memo', ...options });
}

test.each([
  { license: 'CC BY 4.0', fps: 0.5 },
  { acquire: 'www.example.org/buy' },
  { license: 'https://example.org/a b' },
  { license: 'https://example.org/100%' },
])('%j is kept apart, so that the record is valid', async (stated) => {
  const record = await recordWith(stated);
  expect([faultsOf(record), record.stated, '$schema' in record]).toEqual([[], stated, true]);
  expect(await recordWith(stated, { edition: 'v1' })).toMatchObject(stated);
});

test('what fits stays in its own field', async () => {
  const metadata = {
    license: 'https://example.org/by/4.0/?a=b#c',
    acquire: 'mailto:a@example.org',
    fps: 1,
  };
  const record = await recordWith(metadata);
  expect(record).toMatchObject(metadata);
  expect([faultsOf(record), record.stated]).toEqual([[], undefined]);
});

test('a record whose description is too long for the schema keeps it, and names none', async () => {
  const description = 'tide '.repeat(1000);
  const record = await recordWith({ description });
  expect([record.description, record.$schema]).toEqual([description, undefined]);
});

describeWith('shared', 'public files', () => {
  test.each(['corpus', 'samples'])('the records of %s are valid', async (folder) => {
    const kit = createIscc({ plugins });
    const names = readdirSync(sharedPath(folder), { recursive: true }).filter((name) =>
      /\.(?!json)\w+$/.test(name),
    );
    const faults = [];
    for (const name of names) {
      const record = await kit.identify(sharedPath(folder, name));
      if (!record.$schema || faultsOf(record).length > 0) faults.push([name, faultsOf(record)]);
    }
    expect([names.length > 20, faults]).toEqual([true, []]);
  });
});
