/** Reads an archive's XML parts by rules, without building a tree. */
import { IsccError } from '@iscc-kit/codec';
import { readHtml, readXml, type XmlElement } from '@iscc-kit/extractor-common/markup';
import type { Parts } from './archive.ts';
import { damaged } from './damaged.ts';
import { PREFIXES } from './namespaces.ts';

export interface Element {
  /** With the usual prefix of its namespace, or with `?:` if no reader knows that. */
  readonly name: string;
  readonly local: string;
  /** By a name such as `r:id`. The prefix is the usual one, and none means no namespace. */
  attribute(name: string): string | undefined;
}

/** What to do with an element's content. */
export interface Scope {
  /** Takes the characters within. Left out, they go where the parent's go; with `null`, nowhere. */
  readonly text?: ((text: string) => unknown) | null;
  readonly end?: () => unknown;
}

/** Called for each start tag. */
export type Rule = (element: Element) => Scope | undefined;

/** Passes over an element and all that is in it. */
export const SKIP: Scope = {};

/** Gives `use` all the characters in an element. */
export function collect(use: (text: string) => unknown): Scope {
  let all = '';
  return { text: (text) => (all += text), end: () => use(all) };
}

const URIS = new Map([['', ['']]]);
for (const [uri, prefix] of PREFIXES) URIS.set(prefix, [...(URIS.get(prefix) ?? []), uri]);

function withUsualPrefixes(source: XmlElement): Element {
  return {
    name: `${PREFIXES.get(source.uri) ?? '?'}:${source.local}`,
    local: source.local,
    attribute(name) {
      const colon = name.indexOf(':');
      for (const uri of URIS.get(name.slice(0, Math.max(colon, 0))) ?? []) {
        const value = source.attribute(name.slice(colon + 1), uri);
        if (value !== undefined) return value;
      }
      return undefined;
    },
  };
}

/** The errors that say which part they are about. */
const placed = new WeakSet<IsccError>();

/** The error with the part's name in it. Of nested parts, the innermost is named. */
export function namingPart(path: string, error: unknown): unknown {
  if (!(error instanceof IsccError) || placed.has(error)) return error;
  const named = IsccError.from(error, { reason: `in ${path}: ${error.reason}`, cause: error });
  placed.add(named);
  return named;
}

/**
 * Applies `rule` while it is iterated. The `root` element, if given, has to be there: a part in an
 * unknown vocabulary would otherwise pass for one without text.
 */
export async function* streamPart(
  archive: Parts,
  path: string,
  rule: Rule,
  root?: string,
): AsyncGenerator<void> {
  const scopes: Scope[] = [];
  let skipped = 0;

  function open(source: XmlElement): void {
    if (skipped > 0) {
      skipped++;
      return;
    }
    const element = withUsualPrefixes(source);
    if (scopes.length === 0 && root !== undefined && element.name !== root) {
      const finding = `it holds a ${source.name} of "${source.uri}" in place of a ${root}`;
      // The right name in another namespace is another version of the format, such as a beta.
      if (source.uri === '' || !root.endsWith(`:${source.local}`)) throw damaged(finding);
      throw new IsccError('UNSUPPORTED', `The document's version is unknown: ${finding}.`);
    }
    const scope = rule(element);
    if (scope === SKIP) skipped = 1;
    else scopes.push({ text: scopes.at(-1)?.text, ...scope });
  }
  function close(): void {
    if (skipped > 0) skipped--;
    else scopes.pop()?.end?.();
  }
  function text(piece: string): void {
    if (skipped === 0) scopes.at(-1)?.text?.(piece);
  }

  try {
    yield* readXml(archive.read(path), { open, close, text }, archive.options);
  } catch (error) {
    throw namingPart(path, error);
  }
}

export async function readPart(
  archive: Parts,
  path: string,
  rule: Rule,
  root?: string,
): Promise<void> {
  const steps = streamPart(archive, path, rule, root);
  while (!(await steps.next()).done);
}

/** The start tags with one of these local names, for the small parts that list others. */
export async function elementsOf(
  archive: Parts,
  path: string,
  ...locals: string[]
): Promise<Element[]> {
  const elements: Element[] = [];
  await readPart(archive, path, (element): undefined => {
    if (locals.includes(element.local)) elements.push(element);
  });
  return elements;
}

export async function htmlText(archive: Parts, path: string): Promise<string> {
  try {
    return (await readHtml(archive.read(path), archive.options)).text;
  } catch (error) {
    throw namingPart(path, error);
  }
}
