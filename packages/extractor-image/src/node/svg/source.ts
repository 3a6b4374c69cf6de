/** An SVG as the renderer gets it: the root element alone, with its entities expanded. */
import { IsccError } from '@iscc-kit/codec';
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { damaged } from '../../errors.ts';
import { svgRootOf, unicodeFormOf } from '../../signatures.ts';
import type { Budget } from './budget.ts';

const DECLARATION = /<!ENTITY\s+([^\s%<]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const REFERENCE = /&([^\s&;#]+);/g;
const DEEPEST_ENTITY = 40;

function decodeXml(bytes: Uint8Array): string {
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(latin1(bytes, 0, 99));
  const encoding = declared?.[1] ?? unicodeFormOf(bytes);
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new IsccError('INVALID_ENCODING', `The SVG can't be read as ${encoding}.`, { cause });
  }
}

/** An entity that names another file is not declared here, so using one is an XML error. */
function expandEntities(prolog: string, root: string, budget: Budget): string {
  const entities = new Map<string, string>();
  for (const [, name = '', double, single] of prolog.matchAll(DECLARATION)) {
    if (!entities.has(name)) entities.set(name, double ?? single ?? '');
  }
  const expand = (text: string, depth: number): string =>
    text.replace(REFERENCE, (reference, name: string) => {
      const value = entities.get(name);
      if (value === undefined) return reference;
      if (depth > DEEPEST_ENTITY) damaged(`the entity ${reference} never ends`);
      budget.spend('xmlEntityCharacters', value.length);
      return expand(value, depth + 1);
    });
  return entities.size > 0 ? expand(root, 0) : root;
}

export function readSource(bytes: Uint8Array, budget: Budget): string {
  const text = decodeXml(bytes);
  const root = svgRootOf(text);
  if (root < 0) damaged('it has no svg element at its root');
  return expandEntities(text.slice(0, root), text.slice(root), budget);
}
