/** The record tree that PowerPoint shares with the drawings of Office ([MS-ODRAW]). */
import type { Bytes } from './bytes.ts';

export const HEADER_SIZE = 8;
const SHAPE = 0xf004;
export const GROUP = 0xf003;

export interface TreeRecord {
  readonly type: number;
  readonly instance: number;
  readonly body: Bytes;
}

export function recordAt(bytes: Bytes, at: number): TreeRecord {
  const body = bytes.slice(at + HEADER_SIZE, bytes.u32(at + 4));
  return { type: bytes.u16(at + 2), instance: bytes.u16(at) >> 4, body };
}

export function childrenOf(parent: TreeRecord | undefined): TreeRecord[] {
  const children: TreeRecord[] = [];
  for (let at = 0; parent && at + HEADER_SIZE <= parent.body.length;) {
    const record = recordAt(parent.body, at);
    children.push(record);
    at += HEADER_SIZE + record.body.length;
  }
  return children;
}

export const childOf = (parent: TreeRecord | undefined, type: number) =>
  childrenOf(parent).find((child) => child.type === type);

/** The shapes among `records` and in their groups, back to front. Groups may nest at will. */
export function* shapesIn(records: readonly TreeRecord[]): Generator<TreeRecord> {
  const pending = records.toReversed();
  for (let record = pending.pop(); record; record = pending.pop()) {
    if (record.type === SHAPE) yield record;
    if (record.type !== GROUP) continue;
    for (const child of childrenOf(record).toReversed()) pending.push(child);
  }
}
