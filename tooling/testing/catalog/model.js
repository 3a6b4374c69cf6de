import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { seededBytes } from '../properties.js';
import { all, createArchive } from './archive.js';
import { range } from './entries.js';

const STORE = Symbol.for('iscc-kit.catalog.store');
const NAMES = ['a.txt', 'A.txt', 'b.txt', 'c.rtf', 'x/a.txt', 'x/c.rtf', 'y/a.txt'];

class Crash extends Error {}

/** A store that breaks off once `fuse.left` writes have been made, also inside a transaction. */
function crashing(access, fuse) {
  const wrapped = { ...access };
  for (const name of ['write', 'update', 'delete'].filter((one) => access[one])) {
    wrapped[name] = async (...args) => {
      const result = await access[name](...args);
      if (fuse.left-- === 0) throw new Crash();
      return result;
    };
  }
  if (access.transaction)
    wrapped.transaction = (work) => access.transaction((inner) => work(crashing(inner, fuse)));
  return wrapped;
}

export function describeModel(create) {
  test.each(range(0, 40))(
    'after a random life, each reported hash is found (seed %i)',
    async (seed) => {
      const dice = seededBytes(`life ${seed}`, 4000).values();
      const roll = (sides) => dice.next().value % sides;
      const pick = (list) => list[roll(list.length)];

      const { catalog, connect } = await create();
      const fuse = { left: Infinity };
      const archive = createArchive({ ...catalog, [STORE]: crashing(catalog[STORE], fuse) });
      const { at, write, rot, rename } = archive;
      const present = () => {
        const found = readdirSync(at('.'), { recursive: true });
        return NAMES.filter((name) => found.includes(name));
      };

      const reported = new Map();
      const failed = new Set();
      async function sync(options) {
        failed.clear();
        try {
          for await (const { item } of archive.events(options)) {
            if (item?.datahash) reported.set(item.datahash, item);
            if (item?.error) failed.add(item.path);
          }
        } catch (error) {
          if (!(error instanceof Crash) && !(error.cause instanceof Crash)) throw error;
        }
        fuse.left = Infinity;
      }

      // Each label is given once, so it shows whether anything has lost it.
      const labels = [];
      const coins = seededBytes(`labels ${seed}`, 25).values();
      async function label() {
        const entries = (await all(catalog.list())).filter(({ error }) => !error);
        const entry = entries[coins.next().value % 8];
        if (!entry) return;
        const key = `label ${labels.length}`;
        labels.push(key);
        await catalog.import([{ path: entry.path, [key]: true, name: entry.given?.name ?? key }]);
      }

      // Few contents, so that copies and returns are common.
      const add = () => write(pick(NAMES), `{\\rtf1 Version ${roll(40)} of the text}`);
      const steps = [
        add,
        add,
        (name) => write(name, readFileSync(at(name)).subarray(0, 9)),
        (name) => rot(name, roll(256)),
        (name) => rename(name, pick(NAMES)),
        (name) => rmSync(at(name)),
        () => rmSync(at(pick(['x', 'y'])), { recursive: true, force: true }),
        () => catalog.move(at(pick(['x', 'y', 'a.txt'])), at(pick(['x', 'y', 'b.txt']))),
        () => archive.verify(),
      ];
      for (const _ of range(0, 25)) {
        for (const __ of range(0, 3))
          await (present().length > 0 ? pick(steps)(pick(present())) : add());
        if (roll(3) === 0) fuse.left = roll(4);
        await sync(
          pick([{}, {}, { force: true }, { acceptCorrupt: true }, { keepVanished: true }]),
        );
        await label();
      }

      await sync({ acceptCorrupt: true });
      const { catalog: copy } = await create();
      await copy.import((await connect()).export());
      expect(reported.size).toBeGreaterThan(8);
      for (const one of [catalog, copy]) {
        for (const [datahash, { units }] of reported) {
          const matches = await one.search(units.at(-1), { history: true });
          expect(matches.map(({ entry }) => entry.datahash)).toContain(datahash);
        }
      }
      // A label leaves the current entries only with one that another file's entry has replaced.
      const holders = (await all(copy.history())).flatMap(({ current, history }) => [
        ...(current ? [current] : []),
        ...history.filter(({ reason }) => reason === 'replaced').map(({ entry }) => entry),
      ]);
      expect(labels.length).toBeGreaterThan(0);
      expect(labels.filter((key) => !holders.some((entry) => entry[key]))).toEqual([]);
      for (const entry of (await all(copy.list())).filter(({ given }) => given)) {
        const { units } = await archive.pool.identify(Buffer.from('x'), {
          ...entry.given,
          bits: 256,
        });
        expect([entry.name, entry.units[0]]).toEqual([entry.given.name, units[0]]);
      }
      // An entry with given fields stays when its file can no longer be read.
      const readable = (await all(catalog.list()))
        .filter(({ error, given, path }) => !error && !(given && failed.has(path)))
        .map(({ path }) => path);
      const unsound = (await archive.findings()).filter(
        ({ path, status }) => readable.includes(path) && !['ok', 'missing'].includes(status),
      );
      expect(unsound).toEqual([]);
    },
    60_000,
  );
}
