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
import { parseHtml } from './html.ts';
import { createPage } from './page.ts';

/** The parser recurses, and drops without a word whatever lies deeper than it is told to go. */
const MAX_NESTING = 200;

interface Notes {
  footnotes?: { list?: { tokens?: Token[] }[] };
}

const options: Options & { maxNesting: number } = { html: true, maxNesting: MAX_NESTING + 2 };
// Without the last step, footnotes stay where they are written, also those that nothing refers to.
const parser = new MarkdownIt(options).use(footnotes).disable('footnote_tail');
// No link is followed, and one that was refused would turn into text.
parser.validateLink = () => true;
Object.assign(parser.renderer.rules, {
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

/** Markdown gives the text of the page that it renders to. */
export async function readMarkdown(
  pieces: AsyncIterable<string>,
  extractOptions: ExtractOptions,
): Promise<Extraction> {
  let source = '';
  for await (const piece of pieces) source += piece;
  // CommonMark turns a NUL into U+FFFD, which would count as a character.
  const { body, ...stated } = await splitFrontMatter(
    source.replace(/\r\n?/g, '\n').replaceAll('\0', ''),
  );
  function* html() {
    yield toHtml(body, extractOptions.limits);
  }
  let text = '';
  for await (const piece of parseHtml(html(), createPage(), extractOptions)) text += piece;
  return { content: { mode: 'text', text }, ...stated };
}
