/** Which parts of an HTML page are text, and which are metadata. */
import { firstFields } from '@iscc-kit/extractor-common/field';
import type { EmbeddedMetadata } from '@iscc-kit/registry';
import { createRuby } from './ruby.ts';
import type { Unread } from './unread.ts';

const HIDDEN = new Set(['script', 'style', 'template', 'title']);
const BLOCKS = new Set(
  `address article aside blockquote body br caption dd details div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol option p pre section summary table
  td text textarea th tr ul`.split(/\s+/),
);
const FIELDS = new Set(
  'iscc_name iscc_description iscc_meta description author dc.title dc.description dc.creator'.split(
    ' ',
  ),
);

/**
 * Takes a page's tags and text in order. It keeps no tree, so depth costs nothing. What is no text
 * goes to `unread`, if that is given.
 */
export function createPage(unread?: Unread) {
  const fields = new Map<string, string>();
  let pending = '';
  let title = '';
  let hidden: { name: string; depth: number; isTitle: boolean } | undefined;
  let svgDepth = 0;
  const ruby = createRuby();

  function breakLine(name: string): void {
    if (name !== 'br') ruby.closeAll();
    pending += '\n';
    unread?.marks.text('\n');
  }

  function open(name: string, attributes: Readonly<Record<string, string>>): void {
    unread?.tag(name, attributes, svgDepth > 0);
    if (!hidden) unread?.marks.open(name, attributes);
    if (hidden) {
      if (name === hidden.name) hidden.depth++;
    } else if (HIDDEN.has(name)) {
      hidden = { name, depth: 1, isTitle: name === 'title' && svgDepth === 0 && !title.trim() };
    } else if (name === 'meta') {
      const key = attributes.name?.toLowerCase() ?? '';
      if (FIELDS.has(key) && !fields.get(key)?.trim()) fields.set(key, attributes.content ?? '');
    } else if (name === 'svg') svgDepth++;
    else if (BLOCKS.has(name)) breakLine(name);
    else ruby.open(name);
  }

  function close(name: string): void {
    if (!hidden) unread?.marks.close(name);
    if (hidden) {
      if (name !== hidden.name || --hidden.depth > 0) return;
      hidden = undefined;
      unread?.endHidden();
    } else if (name === 'svg') svgDepth = Math.max(0, svgDepth - 1);
    else if (BLOCKS.has(name) && name !== 'br') breakLine(name);
    else ruby.close(name);
  }

  function text(piece: string): void {
    if (hidden?.isTitle) title += piece;
    else if (hidden) unread?.hidden(hidden.name, piece);
    else if (!ruby.isInReading()) {
      pending += piece;
      unread?.marks.text(piece);
    } else if (!ruby.isInBracket()) unread?.reading(piece);
  }

  /** The text since the last call. */
  function take(): string {
    const taken = pending;
    pending = '';
    return taken;
  }

  const metadata = (): EmbeddedMetadata =>
    firstFields({
      name: [fields.get('iscc_name'), title, fields.get('dc.title')],
      description: ['iscc_description', 'description', 'dc.description'].map((key) =>
        fields.get(key),
      ),
      meta: [fields.get('iscc_meta')],
      creator: [fields.get('author'), fields.get('dc.creator')],
    });

  /** The element whose content is being left out, if any. */
  const hiding = () => hidden?.name;

  return { open, close, text, take, metadata, hiding, unread };
}

export type Page = ReturnType<typeof createPage>;
