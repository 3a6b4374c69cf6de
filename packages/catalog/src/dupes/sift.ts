/** Hands the sieve its files. It runs in the pool: closing a file here would drop this process's locks on it. */
import type { DupesSettings } from './settings.ts';
import type { Listed } from './list.ts';
import sieveTask, { type Finding } from './sieve-task.ts';

/** An order is closed once it has this many files. */
const FILES_IN_ORDER = 1000;

function ordersOf(groups: readonly Listed[][]): Listed[][][] {
  const orders: Listed[][][] = [];
  let count = Infinity;
  for (const files of groups) {
    if (count >= FILES_IN_ORDER) {
      orders.push([]);
      count = 0;
    }
    orders.at(-1)!.push(files);
    count += files.length;
  }
  return orders;
}

/** For groups of files of one size. A file without a finding is left to be hashed, as are those of an order that fails. */
export async function sift(
  groups: readonly Listed[][],
  { pool, wantsCodes, signal }: DupesSettings,
) {
  const orders = ordersOf(groups);
  const inputs = orders.map((order) => ({
    path: order[0]![0]!.path,
    options: {
      wantsCodes,
      groups: order.map((files) => files.map(({ real, status }) => ({ real, size: status!.size }))),
    },
  }));
  const findings = new Map<string, Finding>();
  for await (const { result = [] } of pool.runAll(sieveTask, inputs, { signal }))
    for (const [real, finding] of result) findings.set(real, finding);
  return findings;
}
