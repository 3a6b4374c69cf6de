/** Boxes in memory. */
import { boxesOf } from '@iscc-kit/extractor-common/internal/boxes';
import { joined, number } from '../../format.ts';

export interface Box {
  readonly type: string;
  /** A view of the bytes that it was read from. */
  readonly body: Buffer;
  readonly whole: Buffer;
}

export function childrenOf(parent: Buffer): Box[] {
  return boxesOf(parent).map(({ type, offset, data }) => {
    const start = data.byteOffset - parent.byteOffset;
    const end = start + data.length;
    return { type, body: parent.subarray(start, end), whole: parent.subarray(offset, end) };
  });
}

/** All that lie at the end of a path of types. */
export const bodiesAt = (parent: Buffer, [first, ...rest]: readonly string[]): Buffer[] =>
  first === undefined
    ? [parent]
    : childrenOf(parent).flatMap(({ type, body }) => (type === first ? bodiesAt(body, rest) : []));

export function box(type: string, ...parts: readonly (string | Uint8Array)[]): Buffer {
  const body = joined(...parts);
  return joined(number(8 + body.length, 4), type, body);
}

/** `parent` with another body for its first child of a type. If there is none, one is added. */
export function withChild(
  parent: Buffer,
  type: string,
  change: (body: Buffer | undefined) => Buffer,
): Buffer {
  const children = childrenOf(parent);
  const old = children.find((child) => child.type === type);
  const made = box(type, change(old?.body));
  const rest = parent.subarray(children.reduce((sum, { whole }) => sum + whole.length, 0));
  return joined(
    ...children.map((child) => (child === old ? made : child.whole)),
    old ? '' : made,
    rest,
  );
}
