import { describeClips } from './catalog/clips.js';
import { describeGiving } from './catalog/giving.js';
import { describeGuarding } from './catalog/guarding.js';
import { describeMatching } from './catalog/matching.js';
import { describeModel } from './catalog/model.js';
import { describePieces } from './catalog/pieces.js';
import { describeProfiles } from './catalog/profiles.js';
import { describeRegistering } from './catalog/registering.js';
import { describeRemembering } from './catalog/remembering.js';
import { describeStoring } from './catalog/storing.js';

export { all, createArchive } from './catalog/archive.js';
export { expectPiecesFound } from './catalog/pieces.js';
export { describeKeeping } from './catalog/giving.js';

/**
 * What every catalog promises, on any database. `open()` makes a new, empty catalog and gives a
 * function that connects to it, as often as it is called. Either may be asynchronous. The
 * connections are closed after each test.
 */
export function describeCatalog(title, open) {
  describe(`${title} keeps the catalog contract`, () => {
    const connections = [];
    afterEach(() => Promise.all(connections.splice(0).map((catalog) => catalog.close())));

    /** A new catalog that holds `items`, and a way to more connections. */
    async function create(items = []) {
      const connectToNew = await open();
      const connect = async () => {
        const catalog = await connectToNew();
        connections.push(catalog);
        return catalog;
      };
      const catalog = await connect();
      await catalog.put(items);
      return { catalog, connect };
    }

    describeStoring(create);
    describeMatching(create);
    describeClips(create);
    describePieces(create);
    describeRegistering(create);
    describeRemembering(create);
    describeGuarding(create);
    describeGiving(create);
    describeProfiles(create);
    describeModel(create);
  });
}
