/** What an SVG says about itself, and what it draws on. */
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import { SaxesParser } from 'saxes';
import { damaged } from '../decode.ts';

export interface Survey {
  /** The root's own `title` and `desc`. */
  readonly labels: { title?: string; desc?: string };
  /** The data URLs of its pictures. */
  readonly embedded: string[];
  /** Why a viewer may show something other than what we render. */
  readonly doubts: Set<string>;
}

const LINKING = new Set(['image', 'feImage', 'use', 'include']);
const localName = (name: string) => name.slice(name.indexOf(':') + 1);

export function survey(source: string, limits: Limits): Survey {
  const { labels, embedded, doubts }: Survey = { labels: {}, embedded: [], doubts: new Set() };
  const open: string[] = [];
  const parser = new SaxesParser();

  parser.on('error', damaged);
  parser.on('opentag', ({ name, attributes }) => {
    const element = localName(name);
    if (open.push(element) > limits.xmlDepth) {
      throw limitExceeded(`the SVG nests ${open.length} deep`, 'xmlDepth', limits);
    }
    if (element === 'foreignObject') doubts.add('its foreignObject is not drawn');
    if (!LINKING.has(element)) return;
    const link = Object.entries(attributes)
      .find(([key]) => localName(key) === 'href')?.[1]
      .trim();
    if (!link || link.startsWith('#')) return;
    if (/^data:/i.test(link)) embedded.push(link);
    else doubts.add('it refers to other files, which are not loaded');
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
  return { labels, embedded, doubts };
}
