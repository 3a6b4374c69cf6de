import { IsccError } from '@iscc-kit/codec';
import {
  limitExceeded,
  type ExtractOptions,
  type Extraction,
  type Limits,
} from '@iscc-kit/registry';
import MarkdownIt, { type Options, type Token } from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { splitFrontMatter } from './front-matter.ts';
import { readPage } from '@iscc-kit/extractor-common/internal/markup/html';

/** The parser recurses, and drops without a word whatever lies deeper than it is told to go. */
const MAX_NESTING = 200;

/** Tags whose content is hidden or raw. Prose that mentions one shows it, as GitHub does. */
const SWALLOWING = /<(\/?)(script|style|template|textarea|title|xmp)(?=[\s/>])/gi;
/** A noncharacter. Behind a `<`, it keeps both parsers from seeing a tag. */
const NO_TAG = '\uffff';

const asText = (markup: string) => markup.replace(SWALLOWING, `<${NO_TAG}$1$2`);

/** At the start of a line, a tag that is never closed would take the rest of the document. */
function unclosedAsText(markdown: string): string {
  const lastClosed = new Map<string | undefined, number>();
  for (const { 1: slash, 2: name, index } of markdown.matchAll(SWALLOWING)) {
    if (slash) lastClosed.set(name?.toLowerCase(), index);
  }
  return markdown.replace(SWALLOWING, (tag, slash: string, name: string, at: number) =>
    slash || at < (lastClosed.get(name.toLowerCase()) ?? 0) ? tag : `<${NO_TAG}${name}`,
  );
}

interface Notes {
  footnotes?: { list?: { tokens?: Token[] }[] };
}

const options: Options & { maxNesting: number } = { html: true, maxNesting: MAX_NESTING + 2 };
// Without the last step, footnotes stay where they are written, also those that nothing refers to.
const parser = new MarkdownIt(options).use(footnotes).disable('footnote_tail');
// No link is followed, and one that was refused would turn into text.
parser.validateLink = () => true;
Object.assign(parser.renderer.rules, {
  html_inline: (tokens: Token[], at: number) => asText(tokens[at]?.content ?? ''),
  footnote_reference_open: () => '',
  footnote_reference_close: () => '',
  footnote_ref(tokens: Token[], at: number, _: Options, notes: Notes) {
    const { id } = (tokens[at]?.meta ?? {}) as { id: number };
    return parser.renderer.renderInline(notes.footnotes?.list?.[id]?.tokens ?? [], options, notes);
  },
});

function toHtml(markdown: string, limits: Limits): string {
  const notes: Notes = {};
  const tokens = parser.parse(markdown, notes);
  const depth = tokens.reduce((deepest, { level }) => Math.max(deepest, level), 0);
  if (depth > limits.xmlDepth) {
    throw limitExceeded(`The Markdown nests at least ${depth} deep`, 'xmlDepth', limits);
  }
  if (depth >= MAX_NESTING) {
    const message = `The Markdown's lists and quotes nest ${MAX_NESTING} deep, which is more than can be read.`;
    throw new IsccError('UNSUPPORTED', message);
  }
  return parser.renderer.render(tokens, options, notes);
}

async function textOf(html: string, extractOptions: ExtractOptions): Promise<string> {
  const { text } = await readPage(html, extractOptions);
  return text.replaceAll(NO_TAG, '');
}

async function render(markdown: string, extractOptions: ExtractOptions) {
  const html = toHtml(unclosedAsText(markdown), extractOptions.limits);
  const asPage = { ...extractOptions, mediaType: 'text/markdown' };
  try {
    return { html, text: await textOf(html, asPage) };
  } catch (error) {
    // What looked like an end tag stood in code or prose. No Markdown is damaged.
    if (!(error instanceof IsccError && error.code === 'FILE_DAMAGED')) throw error;
    return { html: asText(html), text: await textOf(asText(html), asPage) };
  }
}

export const renderedText = async (markdown: string, extractOptions: ExtractOptions) =>
  (await render(markdown, extractOptions)).text;

/** Markdown gives the text of the page that it renders to. */
export async function readMarkdown(
  source: string,
  extractOptions: ExtractOptions,
): Promise<Extraction> {
  // CommonMark turns a NUL into U+FFFD, which would count as a character.
  const { body, ...stated } = await splitFrontMatter(
    source.replace(/\r\n?/g, '\n').replaceAll('\0', ''),
  );
  const { html, text } = await render(body, extractOptions);
  async function* extras() {
    yield* (await import('./extras.ts')).markupExtras([source], 'html', [html]);
  }
  async function* parts() {
    yield* (await import('./extras.ts')).markupParts([html], 'html');
  }
  return { content: { mode: 'text', text }, ...stated, extras, parts };
}
