/** The general entities that an XML document declares. Nothing outside the document is ever read. */
import { IsccError } from '@iscc-kit/codec';
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import { decodeHTMLStrict } from 'entities/decode';
import { ISO_ENTITIES } from './iso-entities.ts';

const DECLARATION =
  /<!--[^]*?(?:-->|$)|<!ENTITY\s+(%\s+)?([^\s"'<>]+)\s+(?:"([^"]*)"|'([^']*)'|(?:SYSTEM|PUBLIC)\b)/g;
const REFERENCE = /<!\[CDATA\[[^]*?(?:\]\]>|$)|&([^\s#&;<]+);/g;
const PREDEFINED = new Set(['lt', 'gt', 'amp', 'quot', 'apos']);

/** Far beyond any real document, and well within the call stack. */
const MAX_NESTING = 500;

function character(reference: string, digits: string): string {
  const point = Number(`0${digits}`);
  return point <= 0x10ffff ? String.fromCodePoint(point) : reference;
}

/** Returns a function from an entity's name to the XML that it stands for, fully expanded. */
export function declaredEntities(doctype: string, limits: Limits): (name: string) => string {
  const values = new Map<string, string | undefined>();
  for (const [, parameter, name, double, single] of doctype.matchAll(DECLARATION)) {
    if (!name || parameter || values.has(name)) continue;
    values.set(name, (double ?? single)?.replace(/&#(x[\da-fA-F]+|\d+);/g, character));
  }
  const hasExternalDtd = /\b(?:SYSTEM|PUBLIC)\b/.test(doctype);
  const expansions = new Map<string, string>();
  const open = new Set<string>();
  let total = 0;

  function check(characters: number): void {
    if (total + characters <= limits.xmlEntityCharacters) return;
    const finding = `The XML's entities expand to at least ${total + characters} characters`;
    throw limitExceeded(finding, 'xmlEntityCharacters', limits);
  }

  /** The DTDs of XHTML, DocBook, JATS and patents all take their character names from these sets. */
  function undeclared(name: string): string {
    const text = ISO_ENTITIES.get(name) ?? decodeHTMLStrict(`&${name};`);
    if (hasExternalDtd && !values.has(name) && text !== `&${name};`) {
      return text.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    }
    if (hasExternalDtd) {
      const message = `The XML entity "${name}" is defined outside the file, and other files are never read. Save the document with its entities expanded.`;
      throw new IsccError('UNSUPPORTED', message);
    }
    throw new IsccError('FILE_DAMAGED', `The XML uses the undefined entity "${name}".`);
  }

  function expand(name: string): string {
    const value = values.get(name);
    if (value === undefined) return undeclared(name);
    const known = expansions.get(name);
    if (known !== undefined) return known;
    if (open.has(name) || open.size >= MAX_NESTING) {
      const message = `The XML entity "${name}" contains itself, or is nested in ${MAX_NESTING} others.`;
      throw new IsccError('FILE_DAMAGED', message);
    }
    open.add(name);
    let length = 0;
    const expansion = value.replace(REFERENCE, (reference, inner?: string) => {
      if (!inner || PREDEFINED.has(inner)) return reference;
      const text = expand(inner);
      check((length += text.length));
      return text;
    });
    open.delete(name);
    expansions.set(name, expansion);
    return expansion;
  }

  return (name) => {
    const expansion = expand(name);
    if (!values.has(name)) return expansion;
    check(expansion.length);
    total += expansion.length;
    return expansion;
  };
}
