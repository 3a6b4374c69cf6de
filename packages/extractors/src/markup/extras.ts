import type { ExtractOptions, Extra } from '@iscc-kit/registry';
import { parseHtml } from './html.ts';
import { createPage, type Page } from './page.ts';
import { Unread } from './unread.ts';

/** Runs a reader again, and keeps what it leaves out in place of its text. */
export async function* extrasOf(
  parseInto: (page: Page) => AsyncIterable<string>,
  { limits }: ExtractOptions,
): AsyncGenerator<Extra> {
  const unread = new Unread(limits);
  for await (const _ of parseInto(createPage(unread)));
  yield* unread.list();
}

/** Those of a page that is at hand whole. */
export function pageExtras(html: string, options: ExtractOptions): AsyncGenerator<Extra> {
  function* whole() {
    yield html;
  }
  return extrasOf((page) => parseHtml(whole(), page, options), options);
}
