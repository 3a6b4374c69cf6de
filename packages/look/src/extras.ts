/** What files hold beside their content. */
import type { Extra } from '@iscc-kit/registry';
import { otherExtras, type Difference } from './difference.ts';
import { Digest } from './digest.ts';

/** A digest for each name, of all the extras that go by it. */
export type Extras = ReadonlyMap<string, string>;

function piecesOf(extra: Extra): (string | Uint8Array)[] {
  if ('text' in extra) return [extra.text];
  if ('bytes' in extra) return [extra.bytes];
  const { width, channels, orientation = 1, data } = extra.raster;
  return [`${width} ${channels} ${orientation}`, data];
}

export async function readExtras(extras: Iterable<Extra> | AsyncIterable<Extra>): Promise<Extras> {
  const digests = new Map<string, Digest>();
  for await (const extra of extras) {
    const what = extra.kind === 'picture' ? 'pictures' : extra.what;
    if (!digests.has(what)) digests.set(what, new Digest());
    for (const piece of piecesOf(extra)) digests.get(what)!.add(piece);
  }
  return new Map([...digests].map(([what, all]) => [what, all.finish()]));
}

export const compareExtras = (a: Extras, b: Extras): Difference[] =>
  [...new Set([...a.keys(), ...b.keys()])]
    .filter((what) => a.get(what) !== b.get(what))
    .map(otherExtras);
