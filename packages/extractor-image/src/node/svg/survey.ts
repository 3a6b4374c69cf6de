/** What an SVG says about itself, and what it draws on. */
import { limitExceeded } from '@iscc-kit/registry';
import { SaxesParser } from 'saxes';
import { damaged } from '../../errors.ts';
import type { Budget } from './budget.ts';

export interface Survey {
  /** The root's own `title` and `desc`. */
  readonly labels: { title?: string; desc?: string };
  /** The data URLs of its pictures, and where each stands in the source. */
  readonly embedded: { url: string; start: number; end: number }[];
  /** The most named results that one filter has. Each is a picture that is kept until it ends. */
  readonly filterResults: number;
  /** Why a viewer may show something other than what we render. */
  readonly doubts: Set<string>;
}

/** The memory that librsvg takes for an element. */
const ELEMENT_BYTES = 1500;
const LINKING = new Set(['image', 'feImage', 'use', 'include']);
const localName = (name: string) => name.slice(name.indexOf(':') + 1);

export function survey(source: string, budget: Budget): Survey {
  const { limits } = budget;
  const labels: Survey['labels'] = {};
  const embedded: Survey['embedded'] = [];
  const doubts = new Set<string>();
  let [results, filterResults] = [0, 0];
  const open: string[] = [];
  const parser = new SaxesParser();

  parser.on('error', damaged);
  parser.on('opentagstart', ({ name }) => {
    const element = localName(name);
    if (open.push(element) > limits.xmlDepth) {
      throw limitExceeded(`The SVG nests ${open.length} deep`, 'xmlDepth', limits);
    }
    budget.spend('loadedBytes', ELEMENT_BYTES);
    if (element === 'foreignObject') doubts.add('its foreignObject is not drawn');
    if (element === 'filter') results = 0;
  });
  parser.on('attribute', ({ name, value }) => {
    if (name === 'result') filterResults = Math.max(filterResults, ++results);
    if (localName(name) !== 'href' || !LINKING.has(open.at(-1)!)) return;
    const url = value.trim();
    if (/^data:/i.test(url)) {
      // The parser has just read the closing quote.
      const end = parser.position - 1;
      embedded.push({ url, start: source.lastIndexOf(source[end]!, end - 1) + 1, end });
    } else if (url && !url.startsWith('#')) {
      doubts.add('it refers to other files, which are not loaded');
    }
  });
  parser.on('closetag', () => open.pop());
  const onText = (text: string) => {
    const element = open.at(-1);
    if (open.length === 2 && (element === 'title' || element === 'desc')) labels[element] ??= text;
    if (/^(?:text|tspan|textPath)$/.test(element ?? '') && text.trim()) {
      doubts.add("its text is drawn with this computer's fonts");
    }
  };
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.write(source).close();
  return { labels, embedded, doubts, filterResults };
}
