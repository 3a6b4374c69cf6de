/** Which parts of an HTML page are text, and which are metadata. */
import { firstFields } from '../field.ts';
import type { EmbeddedMetadata } from '@iscc-kit/registry';
import { RUNNING_TEXT, type PageRules, type Role } from './profile.ts';
import { createRuby } from './ruby.ts';
import { createTokenizer } from './tokens.ts';

/** The elements that a browser doesn't show, and their roles within the body. */
const HIDDEN = new Map<string, Role>([
  ['script', 'code in the body'],
  ['style', 'code in the body'],
  ['template', 'templates'],
  ['title', 'titles in the body'],
]);
const DEEPEST_FRAME = 8;
const BLOCKS = new Set(
  `address article aside blockquote body br caption dd details div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol option p pre section summary table
  td text textarea th tr ul`.split(/\s+/),
);
const FIELDS = new Set(
  `iscc_name iscc_description iscc_meta iscc_license iscc_acquire iscc_credit iscc_rights title
  description author keywords dc.title dc.description dc.creator dc.rights`.split(/\s+/),
);

/** The text of the page that an `iframe` has in its `srcdoc`. */
function frameText(source: string, rules: PageRules, depth: number): string {
  if (depth > DEEPEST_FRAME) return '';
  const page = createPage(rules, depth);
  const tokenizer = createTokenizer(page, 'html');
  tokenizer.write(source);
  tokenizer.end();
  return page.take();
}

/** Takes a page's tags and text in order. It keeps no tree, so depth costs nothing. */
export function createPage(rules = RUNNING_TEXT, frameDepth = 0) {
  const fields = new Map<string, string>();
  let pending = '';
  let title = '';
  let hidden: { name: string; depth: number; isTitle: boolean } | undefined;
  let svgDepth = 0;
  let isInBody = false;
  const ruby = createRuby();
  const counts = (role: Role) => rules.roles.includes(role);

  function isHidden(name: string): boolean {
    const role = HIDDEN.get(name);
    return role !== undefined && !((isInBody || svgDepth > 0) && counts(role));
  }

  function breakLine(name: string): void {
    isInBody = true;
    if (name !== 'br') ruby.closeAll();
    pending += '\n';
  }

  function open(name: string, attributes: Readonly<Record<string, string>>): void {
    if (hidden) {
      if (name === hidden.name) hidden.depth++;
    } else if (isHidden(name)) {
      hidden = { name, depth: 1, isTitle: name === 'title' && svgDepth === 0 && !title.trim() };
    } else if (name === 'meta') {
      const key = attributes.name?.toLowerCase() ?? '';
      if (FIELDS.has(key) && !fields.get(key)?.trim()) fields.set(key, attributes.content ?? '');
    } else if (name === 'iframe' && counts('inline frames')) {
      pending += frameText(attributes.srcdoc ?? '', rules, frameDepth + 1);
    } else if (name === 'svg') svgDepth++;
    else if (BLOCKS.has(name)) breakLine(name);
    else ruby.open(name);
  }

  function close(name: string): void {
    if (hidden) {
      if (name === hidden.name && --hidden.depth === 0) hidden = undefined;
    } else if (name === 'svg') svgDepth = Math.max(0, svgDepth - 1);
    else if (BLOCKS.has(name) && name !== 'br') breakLine(name);
    else ruby.close(name);
  }

  function text(piece: string): void {
    if (hidden?.isTitle) title += piece;
    else if (!hidden && (!ruby.isInReading() || counts('readings'))) pending += piece;
  }

  /** The text since the last call. */
  function take(): string {
    const taken = pending;
    pending = '';
    return taken;
  }

  const metadata = (): EmbeddedMetadata =>
    firstFields({
      name: [...rules.names.map((key) => fields.get(key)), title, fields.get('dc.title')],
      description: ['iscc_description', 'description', 'dc.description'].map((key) =>
        fields.get(key),
      ),
      meta: [fields.get('iscc_meta')],
      creator: [fields.get('author'), fields.get('dc.creator')],
      license: [fields.get('iscc_license')],
      acquire: [fields.get('iscc_acquire')],
      credit: [fields.get('iscc_credit')],
      rights: [fields.get('iscc_rights'), fields.get('dc.rights')],
      keywords: [fields.get('keywords')],
    });

  /** The element whose content is being left out, if any. */
  const hiding = () => hidden?.name;

  return { open, close, text, take, metadata, hiding };
}

export type Page = ReturnType<typeof createPage>;
