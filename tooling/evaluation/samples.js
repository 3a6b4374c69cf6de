/**
 * A sample is a `work` after a `change`, with its codes. Works of one `family` may show the same
 * thing, so their pairs count neither way. All other pairs of works are unrelated.
 */
import { createIscc, findPlugins } from 'iscc-kit';
import { randomNumbers } from '../bench/inputs.js';

export const ORIGINAL = 'original';

export const kit = createIscc({ plugins: await findPlugins() });

export function seeded(seed) {
  const random = randomNumbers(seed);
  const below = (count) => Math.floor(random() * count);
  return { random, below, pick: (items) => items[below(items.length)] };
}

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** `set` names a kind of hard negative; works without one are the ordinary collection. */
export async function sampleOf({ work, family = work, set }, change, source, options = {}) {
  const { v1 = true, ...rest } = options;
  const { units, untrimmed, filesize, features } = await kit.identify(source, {
    bits: 256,
    untrimmed: true,
    name: work,
    ...rest,
  });
  const old = v1 ? await kit.identify(source, { edition: 'v1', name: work, ...rest }) : undefined;
  return { work, family, set, change, filesize, units, untrimmed, features, v1: old?.units };
}
