/** A list of items: iTunes' own, or one by keys, as ffmpeg writes it with `use_metadata_tags`. */
import { joined, number, utf8 } from '../../format.ts';
import { bodiesAt, box, childrenOf, withChild, type Box } from './boxes.ts';

const VERSION = Buffer.alloc(4);
const HANDLER = box('hdlr', Buffer.alloc(8), 'mdirappl', Buffer.alloc(9));

/** The items that have a type of their own, with ffmpeg's key for each. Any other names itself. */
const KEYS = new Map([
  ['©nam', 'title'],
  ['©ART', 'artist'],
  ['desc', 'description'],
  ['cprt', 'copyright'],
]);

const dataOf = (text: string) => box('data', number(1, 4), Buffer.alloc(4), utf8(text));

const nameOf = ({ type, body }: Box) =>
  type === '----' ? bodiesAt(body, ['name'])[0]?.toString('utf8', 4) : type;

function itemOf(name: string, text: string): Buffer {
  if (KEYS.has(name)) return box(name, dataOf(text));
  return box(
    '----',
    box('mean', VERSION, 'com.apple.iTunes'),
    box('name', VERSION, name),
    dataOf(text),
  );
}

/** Names are compared without regard to case, as readers do. */
function withItems(boxes: Buffer, items: ReadonlyMap<string, Buffer>): Buffer {
  const names = new Set([...items.keys()].map((name) => name.toLowerCase()));
  return withChild(boxes, 'ilst', (list = Buffer.alloc(0)) => {
    const kept = childrenOf(list).filter((item) => !names.has(nameOf(item)?.toLowerCase() ?? ''));
    return joined(...kept.map(({ whole }) => whole), ...items.values());
  });
}

/** An item's type is the number of its key. */
function withKeyedItems(boxes: Buffer, keys: Buffer, texts: ReadonlyMap<string, string>): Buffer {
  const all = childrenOf(keys.subarray(8)).map(({ whole }) => whole);
  const items = new Map<string, Buffer>();
  for (const [name, text] of texts) {
    const key = box('mdta', KEYS.get(name) ?? name);
    const count = all.findIndex((one) => one.equals(key)) + 1 || all.push(key);
    const type = number(count, 4).toString('latin1');
    items.set(type, box(type, dataOf(text)));
  }
  return withItems(
    withChild(boxes, 'keys', () => joined(VERSION, number(all.length, 4), ...all)),
    items,
  );
}

/** The body of a box `meta`. */
export function metaWith(meta: Buffer | undefined, texts: ReadonlyMap<string, string>): Buffer {
  const old = meta ?? joined(VERSION, HANDLER);
  // QuickTime's has no version.
  const start = old.toString('latin1', 4, 8) === 'hdlr' ? 0 : VERSION.length;
  const boxes = old.subarray(start);
  const [keys] = bodiesAt(boxes, ['keys']);
  const changed = keys
    ? withKeyedItems(boxes, keys, texts)
    : withItems(boxes, new Map([...texts].map(([name, text]) => [name, itemOf(name, text)])));
  return joined(old.subarray(0, start), changed);
}
