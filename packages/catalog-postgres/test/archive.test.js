import { readFileSync } from 'node:fs';
import { openPostgresCatalog } from '@iscc-kit/catalog-postgres';
import { openQueue } from '@iscc-kit/catalog-postgres/queue';
import { describeWith } from '@iscc-kit/testing';
import { all, createArchive, describeKeeping } from '@iscc-kit/testing/catalog-contract';
import { useClosing, useServer } from './server.js';

describeWith('postgres', 'an archive', () => {
  const server = useServer();
  const closing = useClosing();

  describe('that is read by workers', () => {
    describeKeeping(async () => {
      const url = server.newDatabase();
      const catalog = await closing(openPostgresCatalog(url));
      return { catalog, queue: await closing(openQueue(url)) };
    });
  });

  describe.each([
    [
      'a role that only reads',
      (url) => {
        server.psql(
          url,
          'GRANT USAGE ON SCHEMA iscc TO reader; GRANT SELECT ON ALL TABLES IN SCHEMA iscc TO reader',
        );
        return url.replace('//iscc:', '//reader:');
      },
    ],
    [
      'a session that only reads, as on a standby',
      (url) => `${url}?options=-cdefault_transaction_read_only%3Don`,
    ],
  ])('is verified by %s', (_, asReader) => {
    beforeAll(() =>
      server.administer(`DO $$ BEGIN CREATE ROLE reader LOGIN PASSWORD '${server.password}';
        EXCEPTION WHEN duplicate_object THEN END $$`),
    );
    const verify = async (url, folder) =>
      createArchive(await closing(openPostgresCatalog(asReader(url)))).findings({}, [folder]);

    test('with the usual results', async () => {
      const url = server.newDatabase();
      const catalog = await closing(openPostgresCatalog(url));
      const { sync, rot, at } = createArchive(catalog, { a: 'Ebb', b: 'Ebb' });
      await sync();
      rot('a');
      const before = await all(catalog.export());
      expect(await verify(url, at('.'))).toMatchObject([
        { status: 'corrupt', intactCopy: at('b'), isUnrecorded: true },
        { status: 'ok', isUnrecorded: true },
      ]);
      expect(await all(catalog.export())).toEqual(before);
    });

    test('in version 1', async () => {
      const url = server.newDatabase();
      server.psql(url, readFileSync(new URL('fixtures/version-1.sql', import.meta.url), 'utf8'));
      expect(await verify(url, '/works/text')).toMatchObject([
        { edition: 'iso', status: 'missing', isUnrecorded: true },
        { edition: 'v1', status: 'missing', isUnrecorded: true },
      ]);
    });
  });
});
