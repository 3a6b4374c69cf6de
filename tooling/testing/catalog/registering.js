import { isccError } from '../errors.js';
import { bodyOf, entryOf, pathsIn, range, v1Unit } from './entries.js';

const titled = (path, title, flips) => entryOf(path, { meta: bodyOf(title, flips) });
const REGISTERED = { registered: true, collisions: [] };

export function describeRegistering(create) {
  test('equal and near Meta-Codes collide until each is settled', async () => {
    const { catalog } = await create([titled('a near', 'title', [3]), titled('b equal', 'title')]);
    expect(await catalog.register(titled('c other', 'another title'))).toEqual(REGISTERED);
    const entry = titled('d new', 'title');
    const collisions = [
      { kind: 'same title', entry: { path: 'b equal' }, distances: { meta: { distance: 0 } } },
      { kind: 'same title', entry: { path: 'a near' }, distances: { meta: { distance: 1 } } },
    ];
    for (const isSettled of [undefined, (one) => one.entry.path === 'b equal']) {
      expect(await catalog.register(entry, { isSettled })).toMatchObject({
        registered: false,
        collisions,
      });
    }
    expect(await catalog.get('d new')).toBeUndefined();
    expect(await catalog.register(entry, { isSettled: () => true })).toMatchObject({
      registered: true,
      collisions,
    });
    expect(await catalog.get('d new')).toEqual({ ...entry, registered: expect.any(String) });
  });

  test('an entry collides neither with itself nor with the other edition', async () => {
    const { catalog } = await create([{ path: 'v1', units: [v1Unit('meta', bodyOf('title'))] }]);
    expect(await catalog.register(titled('a', 'title'))).toEqual(REGISTERED);
    expect(await catalog.register(titled('a', 'title'))).toEqual(REGISTERED);
    expect(await pathsIn(catalog)).toEqual(['a', 'v1']);
  });

  test('of several who register a title at once, all but one are told', async () => {
    const { catalog, connect } = await create();
    const connections = [catalog, await connect()];
    const results = await Promise.all(
      range(0, 4).map((at) => connections[at % 2].register(titled(`${at}`, 'title'))),
    );
    const winners = results.flatMap(({ registered }, at) => (registered ? [`${at}`] : []));
    expect(winners).toHaveLength(1);
    expect(await pathsIn(catalog)).toEqual(winners);
  });

  test('nothing is registered without a Meta-Code, or on the promise of an answer', async () => {
    const { catalog } = await create([titled('a', 'title')]);
    await expect(catalog.register(entryOf('b'))).rejects.toEqual(
      isccError('INCOMPLETE', /Meta-Code/),
    );
    await expect(
      catalog.register(titled('b', 'title'), { isSettled: async () => false }),
    ).rejects.toEqual(isccError('INVALID_ARGUMENT', /isSettled/));
    expect(await pathsIn(catalog)).toEqual(['a']);
  });
}
