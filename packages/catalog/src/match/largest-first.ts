/** The order in which files lead a group, and are listed in it. */
interface Sized {
  readonly path: string;
  readonly filesize?: number;
}

const byPath = (a: Sized, b: Sized) => (a.path < b.path ? -1 : Number(a.path > b.path));
export const largestFirst = (a: Sized, b: Sized) =>
  (b.filesize ?? 0) - (a.filesize ?? 0) || byPath(a, b);

/** The first place of `value` in a rising list that has it. */
function placeIn(list: Float64Array, value: number): number {
  let low = 0;
  for (let high = list.length - 1; low < high;) {
    const middle = (low + high) >>> 1;
    if (list[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The indexes of the files, as `largestFirst` orders them. Bare numbers sort many times as fast as files. */
export function orderOf(files: readonly Sized[]): Uint32Array {
  const keys = new Float64Array(files.length).map((_, at) => -(files[at]!.filesize ?? 0) || 0);
  const sorted = keys.toSorted();
  const order = new Uint32Array(files.length);
  // At the first place of each size, how many have it.
  const counts = new Uint32Array(files.length);
  for (let at = 0; at < files.length; at++) {
    const start = placeIn(sorted, keys[at]!);
    order[start + counts[start]!++] = at;
  }
  for (let start = 0; start < files.length; start += counts[start]!) {
    if (counts[start] === 1) continue;
    order.subarray(start, start + counts[start]!).sort((a, b) => byPath(files[a]!, files[b]!));
  }
  return order;
}
