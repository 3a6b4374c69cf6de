/** Tika keeps some lists in a Java HashMap, and so writes them in the order of its buckets. */

function hashOf(key: string): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 31) + key.charCodeAt(at)) | 0;
  return hash ^ (hash >>> 16);
}

export function inHashOrder<Value>(map: ReadonlyMap<string, Value>): [string, Value][] {
  let buckets = 16;
  while (map.size > buckets * 0.75) buckets *= 2;
  const bucketOf = (key: string) => hashOf(key) & (buckets - 1);
  return [...map].sort(([one], [other]) => bucketOf(one) - bucketOf(other));
}
