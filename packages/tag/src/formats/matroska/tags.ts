import { joined, utf8 } from '../../format.ts';
import { childOf, childrenOf, element, valueOf } from './ebml.ts';

const [TAG, TARGETS, LEVEL, SIMPLE_TAG, NAME, TEXT] = [
  0x7373, 0x63c0, 0x68ca, 0x67c8, 0x45a3, 0x4487,
];
const WHOLE_WORK = 50;
/** The UIDs of a track, an edition, a chapter and an attachment. */
const NARROWING = [0x63c5, 0x63c9, 0x63c4, 0x63c6];

const isOfWholeFile = (tag: Buffer) =>
  childrenOf(childOf(tag, TARGETS) ?? Buffer.alloc(0)).every(({ id, body }) =>
    id === LEVEL ? valueOf(body) === WHOLE_WORK : !NARROWING.includes(id) || valueOf(body) === 0,
  );

/** The body of an element `Tags`, from the bodies of all the old ones. */
export function tagsWith(old: readonly Buffer[], texts: ReadonlyMap<string, string>): Buffer {
  const kept = old.flatMap(childrenOf).flatMap(({ id, body, whole }) => {
    if (id !== TAG || !isOfWholeFile(body)) return whole;
    const others = childrenOf(body).filter(
      (one) =>
        one.id !== SIMPLE_TAG ||
        !texts.has(childOf(one.body, NAME)?.toString().toUpperCase() ?? ''),
    );
    const hasTags = others.some((one) => one.id === SIMPLE_TAG);
    return hasTags
      ? element(
          TAG,
          others.map((one) => one.whole),
        )
      : [];
  });
  const own = [...texts].map(([name, text]) =>
    element(SIMPLE_TAG, [element(NAME, [utf8(name)]), element(TEXT, [utf8(text)])]),
  );
  return joined(...kept, element(TAG, [element(TARGETS, []), ...own]));
}
