/** Spells out all objects that a PDF uses, in a way that their numbers, order and compression don't change. */
import type { Extra, Limits } from '@iscc-kit/registry';
import { Flaw } from '../structure/flaw.ts';
import type { Objects } from '../structure/objects.ts';
import { Literal, Reference, type Dictionary, type Value } from '../structure/syntax.ts';
import { documentEntries, pageEntries } from './entries.ts';

/** What people call a difference in an entry, or in anything that is first reached through it. */
const NAMES: ReadonlyMap<string, string> = new Map([
  ['Pages', 'pages'],
  ['Annots', 'links or annotations'],
  ['AcroForm', 'form values'],
  ['Outlines', 'bookmarks'],
  ['EmbeddedFiles', 'attachments'],
  ['JavaScript', 'scripts'],
  ['OCProperties', 'layers'],
  ['StructTreeRoot', 'tags'],
  ['Metadata', 'metadata'],
  ['trailer Info', 'metadata'],
]);
const REST = 'settings';

type Node = Dictionary | Value[];

const isNode = (value: Value): value is Node => value instanceof Map || Array.isArray(value);

/** Returns whether the file is signed. Throws a `Flaw` if an object can't be read. */
export function* graphOf(
  objects: Objects,
  pageNumbers: readonly number[],
  arePagesDrawn: boolean,
  limits: Limits,
): Generator<Extra, boolean> {
  /** A node's label is its place among those of its name, so a difference stays under that name. */
  const nodes = new Map<Node, { what: string; label: string }>();
  const counts = new Map<string, number>();

  function labelOf(node: Node, what: string): string {
    if (!nodes.has(node)) {
      counts.set(what, (counts.get(what) ?? 0) + 1);
      nodes.set(node, { what, label: `${what} ${counts.get(what)}` });
    }
    return nodes.get(node)!.label;
  }

  /** An array of plain values stands in its place, as writers differ in which of those they share. */
  function spell(value: Value, what: string): unknown {
    const found = objects.resolve(value);
    // Another program may yet find it, and nothing is known of what it holds.
    if (found === null && value instanceof Reference) throw new Flaw('an object is missing');
    if (found instanceof Literal) return { literal: found.text() };
    if (!isNode(found)) return found;
    if (Array.isArray(found) && !found.some((item) => isNode(objects.resolve(item))))
      return found.map((item) => spell(item, what));
    return { node: labelOf(found, what) };
  }

  const pages = pageNumbers.map((number) => objects.dictionary(new Reference(number)));
  const pageSet = new Set(pages);
  labelOf(objects.catalog, REST);
  for (const page of pages) {
    if (!page) throw new Flaw('a page is no object of its own');
    labelOf(page, 'pages');
  }

  let isSigned = false;
  // A Map also visits what is added on the way.
  for (const [node, { what, label }] of nodes) {
    let entries: Dictionary;
    if (Array.isArray(node)) entries = new Map(node.map((item, at) => [String(at), item]));
    else if (node === objects.catalog) entries = documentEntries(objects, pages as Node[], limits);
    else if (pageSet.has(node)) entries = pageEntries(objects, node, arePagesDrawn);
    else if (objects.isStream(node)) {
      const unpacked = objects.unpacked(node);
      entries = unpacked.entries;
      yield { kind: 'markup', what, text: label };
      yield { kind: 'data', what, bytes: unpacked.data };
    } else entries = node;

    isSigned ||= entries.has('ByteRange');
    for (const key of [...entries.keys()].sort()) {
      const name = NAMES.get(key) ?? what;
      const value = spell(entries.get(key)!, name);
      // An entry that is null is the same as none, but an array's length counts.
      if (value !== null || Array.isArray(node))
        yield { kind: 'markup', what: name, text: JSON.stringify([label, key, value]) };
    }
  }
  return isSigned;
}
