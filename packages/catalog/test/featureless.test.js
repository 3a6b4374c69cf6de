import { join } from 'node:path';
import { findDuplicates, openCatalog } from '@iscc-kit/catalog';
import { decodeUnit } from '@iscc-kit/codec';
import { isccError, temporaryFolder } from '@iscc-kit/testing';
import { bodyOf, entryOf } from '@iscc-kit/testing/catalog-entries';
import { DatabaseSync } from '@photostructure/sqlite';

describe.each([
  [
    'silence',
    'ISCC:EIDSK3PZO4SW36LXEVW7S5ZFNX4XOJLN7F3SK3PZO4SW36LXEVW7S5Y',
    'ISCC:EIASCTPZO4QU36LX',
  ],
  [
    'black video',
    'ISCC:EMDQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA',
    'ISCC:EMA76AAAAAAAAAAA',
  ],
])('%s', (_, blank, nearby) => {
  const files = [
    entryOf('first', { data: bodyOf('first') }),
    entryOf('retagged', { data: bodyOf('first', [3]) }),
    entryOf('unrelated'),
  ].map((entry) => ({ ...entry, units: [blank, ...entry.units] }));

  test('is grouped only by its bytes', () => {
    expect(findDuplicates(files)).toMatchObject([
      { kind: 'same data', files: [{ path: 'first' }, { path: 'retagged' }] },
    ]);
  });

  test('is found only by its bytes, also where a catalog has indexed its Content-Code', async () => {
    const path = join(temporaryFolder(), 'catalog');
    const catalog = await openCatalog(path);
    await catalog.put(files);
    const { header, body } = decodeUnit(blank);
    const bands = [0, 2, 4, 6].map((at) => Buffer.from(body).readUInt16BE(at));
    const database = new DatabaseSync(path);
    database.exec(`INSERT INTO heads SELECT id, ${header[0]}, ${bands.join()} FROM items`);
    database.close();

    expect(await catalog.search(files[0])).toMatchObject([
      { kind: 'identical' },
      { kind: 'same data', entry: { path: 'retagged' } },
    ]);
    expect(await catalog.search(nearby, { radius: 16 })).toEqual([]);
    await expect(catalog.search(blank)).rejects.toEqual(isccError('NOT_COMPARABLE', /featureless/));
    await catalog.close();
  });
});
