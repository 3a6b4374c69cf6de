import { IsccError } from '@iscc-kit/codec';

export interface XmlElement {
  /** As written, with its prefix. */
  readonly name: string;
  readonly local: string;
  /** The namespace, or `''`. */
  readonly uri: string;
  /** By their names as written. */
  readonly attributes: Readonly<Record<string, string>>;
  /** The attribute in that namespace (`''` for none), or in any if `uri` is left out. */
  attribute(local: string, uri?: string): string | undefined;
}

const prefixOf = (name: string) => name.slice(0, Math.max(0, name.indexOf(':')));
const localOf = (name: string) => name.slice(name.indexOf(':') + 1);

/** The open elements and the prefixes that they bind. No step depends on the depth. */
export function createScope() {
  const bindings = new Map([
    ['', ['']],
    ['xml', ['http://www.w3.org/XML/1998/namespace']],
  ]);
  const stack: { element: XmlElement; bound: string[] }[] = [];

  let hasDtd = false;

  function resolve(name: string): string {
    const uri = bindings.get(prefixOf(name))?.at(-1);
    if (uri !== undefined) return uri;
    if (hasDtd) return '';
    throw new IsccError('FILE_DAMAGED', `The XML name "${name}" has an undeclared prefix.`);
  }

  function open(name: string, attributes: Record<string, string>): XmlElement {
    const bound: string[] = [];
    const keys: string[] = [];
    for (const key in attributes) {
      if (key !== 'xmlns' && !key.startsWith('xmlns:')) {
        keys.push(key);
        continue;
      }
      const prefix = key.slice('xmlns:'.length);
      const uris = bindings.get(prefix) ?? [];
      uris.push(attributes[key] ?? '');
      bindings.set(prefix, uris);
      bound.push(prefix);
    }
    const uris = keys.map((key) => (key.includes(':') ? resolve(key) : ''));
    const element: XmlElement = {
      name,
      local: localOf(name),
      uri: resolve(name),
      attributes,
      attribute(local, uri) {
        const key = keys.find(
          (each, at) => localOf(each) === local && (uri ?? uris[at]) === uris[at],
        );
        return key === undefined ? undefined : attributes[key];
      },
    };
    stack.push({ element, bound });
    return element;
  }

  function close(): XmlElement | undefined {
    const top = stack.pop();
    for (const prefix of top?.bound ?? []) bindings.get(prefix)?.pop();
    return top?.element;
  }

  /** A DTD can bind prefixes by default attributes. We don't read those, so they get no namespace. */
  const allowUndeclared = () => void (hasDtd = true);

  return { open, close, allowUndeclared, depth: () => stack.length };
}
