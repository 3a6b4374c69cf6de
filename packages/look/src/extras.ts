/** What files hold beside their content. */
import type { Extra } from '@iscc-kit/registry';
import type { Difference } from './difference.ts';
import { Digest } from './digest.ts';
import { compareSounds } from './recording/index.ts';

export interface Extras {
  /** By name, of all the extras that must be equal. */
  readonly digests: ReadonlyMap<string, string>;
  readonly sounds: readonly ArrayLike<number>[];
}

function piecesOf(extra: Exclude<Extra, { kind: 'sound' }>): (string | Uint8Array)[] {
  if ('text' in extra) return [extra.text];
  if ('bytes' in extra) return [extra.bytes];
  const { width, channels, orientation = 1, data } = extra.raster;
  return [`${width} ${channels} ${orientation}`, data];
}

export async function readExtras(extras: Iterable<Extra> | AsyncIterable<Extra>): Promise<Extras> {
  const digests = new Map<string, Digest>();
  const sounds: ArrayLike<number>[] = [];
  for await (const extra of extras) {
    if (extra.kind === 'sound') {
      sounds.push(extra.fingerprint);
      continue;
    }
    const what = extra.kind === 'picture' ? 'pictures' : extra.what;
    if (!digests.has(what)) digests.set(what, new Digest());
    for (const piece of piecesOf(extra)) digests.get(what)!.add(piece);
  }
  return { digests: new Map([...digests].map(([what, all]) => [what, all.finish()])), sounds };
}

const haveSameSounds = ({ sounds: a }: Extras, { sounds: b }: Extras) =>
  a.length === b.length && a.every((one, at) => compareSounds(one, b[at]!).length === 0);

export function compareExtras(a: Extras, b: Extras): Difference[] {
  const names = [...new Set([...a.digests.keys(), ...b.digests.keys()])].filter(
    (what) => a.digests.get(what) !== b.digests.get(what),
  );
  if (!haveSameSounds(a, b)) names.push('sound');
  return names.map((what) => ({ type: 'extras', what, summary: `other ${what}` }));
}
