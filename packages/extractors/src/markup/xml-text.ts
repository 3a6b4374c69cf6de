import type { ExtractOptions } from '@iscc-kit/registry';
import { isBase64 } from '@iscc-kit/extractor-common/internal/markup/base64';
import type { XmlElement } from '@iscc-kit/extractor-common/internal/markup/namespaces';
import type { Page } from '@iscc-kit/extractor-common/internal/markup/page';
import { parseXml, type XmlHandlers } from '@iscc-kit/extractor-common/internal/markup/xml';

const WEB = new Set(['http://www.w3.org/1999/xhtml', 'http://www.w3.org/2000/svg']);
const DUBLIN_CORE = new Set(['http://purl.org/dc/elements/1.1/', 'http://purl.org/dc/terms/']);
const FIELDS = new Set(['title', 'description', 'creator']);

/**
 * The text of XML in any vocabulary. Directly under the root or a `head`, `script`, `style` and the
 * first `title` count as in HTML. Further down they are content, as a chapter's title is. Dublin
 * Core's elements are both text and metadata. Base64 is no text.
 */
export async function* xmlText(
  pieces: AsyncIterable<string>,
  page: Page,
  options: ExtractOptions,
): AsyncGenerator<string, void> {
  let field: { element: XmlElement; content: string } | undefined;
  let hasTitle = false;
  const stack: { element: XmlElement; asInHtml: boolean }[] = [];

  function countsAsInHtml({ uri, local }: XmlElement): boolean {
    if (WEB.has(uri)) return true;
    if (DUBLIN_CORE.has(uri) || (stack.length !== 1 && stack.at(-1)?.element.local !== 'head'))
      return false;
    return local === 'script' || local === 'style' || (local === 'title' && !hasTitle);
  }

  const handlers: XmlHandlers = {
    open(element) {
      const { uri, local, attributes } = element;
      const asInHtml = countsAsInHtml(element);
      stack.push({ element, asInHtml });
      hasTitle ||= asInHtml && local === 'title';
      if (asInHtml) return page.open(local, attributes);
      page.text(' ');
      if (DUBLIN_CORE.has(uri) && FIELDS.has(local)) field ??= { element, content: '' };
    },
    close(element) {
      if (stack.pop()?.asInHtml) return page.close(element.local);
      page.text(' ');
      if (field?.element !== element) return;
      page.open('meta', { name: `dc.${element.local}`, content: field.content });
      field = undefined;
    },
    text(text) {
      if (isBase64(text, stack.at(-1)?.element)) return;
      page.text(text);
      if (field) field.content += text;
    },
  };
  for await (const _ of parseXml(pieces, handlers, options)) yield page.take();
}
