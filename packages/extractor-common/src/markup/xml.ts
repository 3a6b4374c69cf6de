import { IsccError } from '@iscc-kit/codec';
import { limitExceeded, type ExtractOptions } from '@iscc-kit/registry';
import { decodeXML } from 'entities/decode';
import { SaxesParser } from 'saxes';
import { declaredEntities } from './entities.ts';
import { createScope, type XmlElement } from './namespaces.ts';

export interface XmlHandlers {
  open?(element: XmlElement): void;
  /** Gets the object that `open` got. */
  close?(element: XmlElement): void;
  /** Character data and CDATA inside the root. One run of text may come in several calls. */
  text?(text: string): void;
}

/** XML forbids this character, so it can bracket the place of an entity that holds elements. */
const BRACKET = '\uffff';

/** Calls the handlers, and yields after each piece. */
export async function* parseXml(
  pieces: AsyncIterable<string>,
  handlers: XmlHandlers,
  { limits, signal }: ExtractOptions,
): AsyncGenerator<void, void> {
  const scope = createScope();
  let expand = declaredEntities('', limits);

  function entity(name: string): string {
    const xml = expand(name);
    return xml.includes('<') ? BRACKET + xml + BRACKET : decodeXML(xml);
  }

  function onText(text: string): void {
    if (scope.depth() === 0) return;
    if (!text.includes(BRACKET)) return handlers.text?.(text);
    for (const [index, part] of text.split(BRACKET).entries()) {
      if (index % 2 === 1) createParser(true).write(part).close();
      else if (part) handlers.text?.(part);
    }
  }

  // The parser's own namespace look-up walks all open elements, which is quadratic in the depth.
  function createParser(fragment: boolean) {
    const parser = new SaxesParser({ xmlns: false, fragment });
    parser.ENTITIES = new Proxy(parser.ENTITIES, {
      get: (predefined, name: string) => predefined[name] ?? entity(name),
    });
    parser.on('error', (cause) => {
      const reason = cause.message.replace(/^(\d+):(\d+):/, 'line $1, column $2:');
      throw new IsccError('FILE_DAMAGED', `The XML is not well-formed at ${reason}`, { cause });
    });
    parser.on('doctype', (doctype) => {
      expand = declaredEntities(doctype, limits);
      if (/\b(?:SYSTEM|PUBLIC|xmlns)\b/.test(doctype)) scope.allowUndeclared();
    });
    parser.on('opentag', ({ name, attributes }) => {
      const element = scope.open(name, attributes);
      if (scope.depth() > limits.xmlDepth) {
        throw limitExceeded(`The XML nests at least ${scope.depth()} deep`, 'xmlDepth', limits);
      }
      handlers.open?.(element);
    });
    parser.on('closetag', () => {
      const element = scope.close();
      if (element) handlers.close?.(element);
    });
    parser.on('text', onText);
    parser.on('cdata', onText);
    return parser;
  }

  const parser = createParser(false);
  let started = false;
  for await (const piece of pieces) {
    signal.throwIfAborted();
    // Templates often leave blank lines above the declaration, and they can't change the text.
    const text: string = started ? piece : piece.trimStart();
    started ||= text !== '';
    parser.write(text);
    yield;
  }
  parser.close();
  yield;
}
