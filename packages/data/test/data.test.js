import plugin, { dataCode, DataHasher } from '@iscc-kit/data';
import { dataChunks, dataId, DataIdHasher } from '@iscc-kit/data/v1';
import {
  describeWith,
  isccError,
  readShared,
  readSharedJson,
  seededBytes,
  vectorBytes,
} from '@iscc-kit/testing';
import { describeHasher } from '@iscc-kit/testing/hasher-contract';

describeWith('shared', 'shared vectors', () => {
  const iso = readSharedJson('conformance/iso/data.json').gen_data_code_v0;
  const v1 = readSharedJson('conformance/v1/test_data.json');
  const v1Rows = (name) => Object.entries(v1[name]).filter(([key]) => key !== 'required');
  const vectors = readSharedJson('vectors/data.json');

  test.each(Object.entries(iso))('iso %s', (_, { inputs: [stream, bits], outputs }) => {
    expect(dataCode(Buffer.from(stream.replace('stream:', ''), 'hex'), { bits })).toEqual(outputs);
  });

  test.each(v1Rows('data_id'))('v1 data_id %s', (_, { inputs: [file], outputs }) => {
    expect(dataId(readShared(`conformance/v1/${file}`))).toBe(outputs);
  });

  test.each(v1Rows('data_chunks'))('v1 data_chunks %s', (_, { inputs: [file], outputs }) => {
    const chunks = dataChunks(readShared(`conformance/v1/${file}`));
    expect(chunks.map((chunk) => `hex:${chunk.toString('hex')}`)).toEqual(outputs);
  });

  test.each(vectors)('iso $pattern, $length bytes', ({ pattern, length, data }) => {
    expect(dataCode(vectorBytes({ pattern, length }), { bits: 256 }).iscc).toBe(data);
  });

  test.each(vectors.filter((row) => row.v1Data))('v1 $pattern, $length bytes', (row) => {
    expect(dataId(vectorBytes(row))).toBe(row.v1Data);
  });
});

describeHasher('DataHasher', { create: () => new DataHasher(), oneShot: dataCode });
describeHasher('DataIdHasher', {
  create: () => new DataIdHasher(),
  oneShot: (bytes) => ({ code: dataId(bytes) }),
});

test('dataChunks covers its input, and takes only bytes', () => {
  const bytes = seededBytes('chunks', 700_000);
  expect(Buffer.concat(dataChunks(bytes)).equals(bytes)).toBe(true);
  expect(dataChunks(new Uint8Array(0)).map((chunk) => chunk.length)).toEqual([0]);
  expect(() => dataChunks('text')).toThrow(isccError('INVALID_ARGUMENT', /bytes must be/));
});

test('the plugin gives the code of each edition', async () => {
  const bytes = seededBytes('plugin', 5000);
  const expected = { iso: dataCode(bytes, { bits: 128 }).iscc, v1: dataId(bytes) };
  for (const [edition, code] of Object.entries(expected)) {
    const hasher = await plugin.editions[edition]({ bits: 128, threads: 1 });
    await hasher.update(bytes);
    expect(await hasher.finish()).toEqual({ code });
  }
});
