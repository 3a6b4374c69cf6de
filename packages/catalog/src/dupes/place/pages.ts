/**
 * The files that web pages, style sheets and Markdown files use. No markup is parsed: any mention of a file's path
 * counts, so that one in a `srcset`, a script or a wiki link does too.
 */
import { readFile } from 'node:fs/promises';
import { basename, dirname, resolve, sep } from 'node:path';
import { realPath, toFsPath, wideEncodingOf } from '@iscc-kit/batch/internal/paths';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { folded } from './entries.ts';
import { Targets } from './links.ts';

export const isPage = (name: string) =>
  /\.(?:[xs]?html?|php|css|svg|mdx?|markdown|mdown|mkd)$/i.test(name);

const WORD = /[\p{L}\p{N}]+/gu;
/** A path in a page may have spaces and brackets, but none of these. */
const NOT_IN_A_PATH = /["<>\r\n]/;
const BEFORE_A_PATH = /[\s'`=(,[|]/g;
const SITE_AND_DOTS = /^(?:\w*:?\/\/[^/]*)?(?:\.{0,2}\/)*/;
const LONGEST_PATH = 400;

/** The page in each encoding that a browser could take it to have. */
function decodingsOf(bytes: Buffer): string[] {
  const declared = /(?:charset|encoding)\W{1,4}([\w-]+)/i.exec(bytes.toString('latin1', 0, 4096));
  return ['utf-8', wideEncodingOf(bytes) ?? declared?.[1] ?? 'windows-1252'].flatMap((label) => {
    try {
      return new TextDecoder(label).decode(bytes);
    } catch {
      return [];
    }
  });
}

/** The page as it stands, and without the escapes of Markdown, HTML and URLs. */
async function spellingsOf(bytes: Buffer): Promise<Set<string>> {
  const { decodeHTML } = await import('entities');
  const unescaped = (text: string) =>
    decodeHTML(text.replace(/\\(?=[^\p{L}\p{N}])/gu, '')).replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
      Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
    );
  const texts = [...new Set(decodingsOf(bytes))].flatMap((text) => [text, unescaped(text)]);
  return new Set([...new Set(texts)].map((text) => folded(text).replaceAll('\\', '/')));
}

const lastWordOf = (name: string) => name.match(WORD)?.at(-1) ?? '';
const withSlashes = (path: string) => folded(path).replaceAll(sep, '/');

/** Finds some files' names in a text, and tells which of the files a mention means. */
class Mentions {
  /** Real paths with `/`, folded, by their last step. */
  readonly #paths = new Map<string, Set<string>>();
  /** By a name's last word: how many characters such names have before its end, and after. */
  readonly #shapes = new Map<string, Map<string, [before: number, after: number]>>();

  constructor(reals: readonly string[]) {
    for (const real of reals) {
      const name = folded(basename(real));
      this.#paths.set(name, (this.#paths.get(name) ?? new Set<string>()).add(withSlashes(real)));
      const word = lastWordOf(name);
      const end = name.lastIndexOf(word) + word.length;
      if (!this.#shapes.has(word)) this.#shapes.set(word, new Map());
      this.#shapes.get(word)!.set(`${end} ${name.length}`, [end, name.length - end]);
    }
  }

  /** Each name in the text, with what stands before it as far as a path can reach. */
  *in(text: string): Generator<{ lead: string; name: string }> {
    for (const { 0: word, index } of text.matchAll(WORD)) {
      for (const [before, after] of this.#shapes.get(word)?.values() ?? []) {
        const start = index + word.length - before;
        const name = text.slice(start, start + before + after);
        if (start < 0 || !this.#paths.has(name)) continue;
        const lead = text.slice(Math.max(0, start - LONGEST_PATH), start);
        yield { lead: lead.split(NOT_IN_A_PATH).at(-1)!, name };
      }
    }
  }

  /**
   * The files that a mention leads to from the page's folder. If there are none, the path may start at a site's root
   * or be a wiki's bare name, so it means every file whose path ends in it. A lone word without an extension is only a word.
   */
  meant(folder: string, lead: string, name: string): { paths: string[]; isNear: boolean } {
    const known = this.#paths.get(name)!;
    const starts = [0, ...[...lead.matchAll(BEFORE_A_PATH)].map(({ index }) => index + 1)];
    const ways = starts.map((start) => lead.slice(start)).filter((way) => /^$|\/$/.test(way));
    const near = ways
      .map((way) => withSlashes(resolve(folder, way + name)))
      .filter((path) => known.has(path));
    if (near.length > 0) return { paths: near, isNear: true };
    const endings = ways
      .filter((way) => way !== '' || name.includes('.'))
      .map((way) => `/${way.replace(SITE_AND_DOTS, '')}${name}`);
    if (endings.length === 0) return { paths: [], isNear: false };
    const paths = [...known].filter((path) => endings.some((ending) => path.endsWith(ending)));
    return { paths, isNear: false };
  }
}

/** Which of the files at `reals` the pages use. A page that uses one beside it stays too: its copy may lack that. */
export async function usedBy(
  pages: readonly string[],
  reals: readonly string[],
  signal?: AbortSignal,
): Promise<Targets> {
  const targets = new Targets();
  if (pages.length === 0) return targets;
  const mentions = new Mentions(reals);
  for (const page of pages) {
    throwIfAborted(signal);
    const pin = { reason: 'used by a page', by: page } as const;
    const [folder, real] = [realPath(dirname(page)), realPath(page)];
    const own = withSlashes(real);
    const texts = await readFile(toFsPath(page))
      .then(spellingsOf)
      .catch(() => undefined);
    // A page that can't be read may use anything beside it.
    if (!texts) targets.add(folder, pin);
    for (const { lead, name } of [...(texts ?? [])].flatMap((text) => [...mentions.in(text)])) {
      const { paths, isNear } = mentions.meant(folder, lead, name);
      const used = paths.filter((path) => path !== own);
      for (const path of used) targets.add(path.replaceAll('/', sep), pin);
      if (isNear && used.length > 0) targets.add(real, { reason: 'uses other files' });
    }
  }
  return targets;
}
