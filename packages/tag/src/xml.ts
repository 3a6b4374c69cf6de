/** Editing XML in place, so that all else in it stays. */
import { messageOf } from '@iscc-kit/codec/check';
import { DOMParser, XMLSerializer, type Document, type Element } from '@xmldom/xmldom';
import { damaged, utf8 } from './format.ts';

export const DC = 'http://purl.org/dc/elements/1.1/';

/** `what` names it in an error. */
export function parseXml(bytes: Uint8Array, what: string): Document {
  const parser = new DOMParser({
    onError(level, message) {
      if (level !== 'warning') throw new Error(message);
    },
    // By default it follows XML 1.1, which takes more characters for line ends.
    normalizeLineEndings: (text) => text.replace(/\r\n?/g, '\n'),
  });
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return parser.parseFromString(text.replaceAll('\0', '').trim(), 'text/xml');
  } catch (cause) {
    throw damaged(
      `its ${what} is no well-formed XML in UTF-8 (${messageOf(cause).split('\n')[0]})`,
      cause,
    );
  }
}

export function serialized(document: Document): Buffer {
  const text = new XMLSerializer().serializeToString(document);
  // What was read may have been ASCII, under the name of any encoding.
  return utf8(text.replace(/^(<\?xml[^>]*encoding=.)[\w-]+/, '$1UTF-8'));
}

export const childrenOf = (parent: Element, namespace: string | null, name: string): Element[] =>
  [...parent.children].filter((one) => one.namespaceURI === namespace && one.localName === name);

export function append(
  parent: Element,
  namespace: string | null,
  name: string,
  text?: string,
): Element {
  const element = parent.ownerDocument!.createElementNS(namespace, name);
  if (text !== undefined) element.textContent = text;
  parent.appendChild(element);
  return element;
}

export const remove = (element: Element) => element.parentNode!.removeChild(element);

/** The first child of a prefixed name gets the text. If there is none, it is added. */
export function setText(parent: Element, namespace: string, name: string, text: string): Element {
  const [first = append(parent, namespace, name)] = childrenOf(
    parent,
    namespace,
    name.split(':')[1]!,
  );
  first.textContent = text;
  return first;
}
