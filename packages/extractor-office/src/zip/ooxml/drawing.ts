/** What all three OOXML formats share: DrawingML text, SmartArt, charts and alternative content. */
import { rulesOf, type TextRules } from '../../profile.ts';
import type { Archive } from '../archive.ts';
import type { TextFlow } from '../text-flow.ts';
import { SKIP, streamPart, type Element, type Rule, type Scope } from '../xml.ts';
import { Relationships } from './package.ts';

const MARGINS = new Set(['hdr', 'ftr', 'dt', 'sldNum']);

/** Of the branches of an `mc:AlternateContent`, only the first with any text counts. */
export function withAlternatives(flow: TextFlow, { fallback }: TextRules, rule: Rule): Rule {
  const writtenBefore: number[] = [];
  return (element) => {
    if (element.name === 'mc:AlternateContent') {
      writtenBefore.push(flow.written);
      return { end: () => writtenBefore.pop() };
    }
    if (element.name !== 'mc:Choice' && element.name !== 'mc:Fallback') return rule(element);
    if (element.name === 'mc:Fallback' && fallback === 'never') return SKIP;
    return flow.written === writtenBefore.at(-1) ? undefined : SKIP;
  };
}

/** A master's placeholders hold prompts, which no slide shows. A sheet's links are `addresses`. */
interface Drawing {
  readonly kind: 'slide' | 'master' | 'sheet' | 'chart';
  readonly addresses?: ReadonlyMap<string | undefined, string>;
}

function drawingRule(
  flow: TextFlow,
  rules: TextRules,
  { kind, addresses }: Drawing,
  diagrams: Element[] = [],
): Rule {
  let isLeftOut = false;
  /** A shape's text waits here, since the addresses of its links come before it. */
  let held: string | undefined;
  const write = (text: string) => (held === undefined ? flow.write(text) : (held += text));
  const endLine = () => (held === undefined ? flow.endLine() : write('\n'));
  function hold(): Scope {
    held = '';
    return {
      end() {
        flow.write(held ?? '');
        held = undefined;
      },
    };
  }

  const rule: Rule = (element) => {
    switch (element.name) {
      case 'p:sp':
      case 'p:pic':
      case 'p:graphicFrame':
        return { end: () => (isLeftOut = false) };
      case 'p:ph': {
        const isMargin = MARGINS.has(element.attribute('type') ?? '');
        isLeftOut = kind === 'master' || (isMargin && !rules.counts('margins of slides'));
        return undefined;
      }
      case 'a:p':
        return isLeftOut ? SKIP : { end: endLine };
      case 'a:t':
        return { text: write };
      case 'm:t':
        return rules.counts('equations') ? { text: write } : undefined;
      case 'a:br':
        write('\n');
        return undefined;
      case 'a:hlinkClick':
      case 'a:hlinkHover':
        flow.insertLine(addresses?.get(element.attribute('r:id')) ?? '');
        return undefined;
      default:
        if (element.local === 'relIds') diagrams.push(element);
        if (element.local === 'txBody' && addresses?.size) return hold();
        return kind === 'chart' && element.local === 'v'
          ? { text: write, end: endLine }
          : undefined;
    }
  };
  const takesAll = kind === 'sheet' && rules.counts('fallback shapes on sheets');
  return takesAll ? rule : withAlternatives(flow, rules, rule);
}

/** The text of a part's shapes, in the order in which they are stacked. Adds its SmartArt to `diagrams`. */
export function shapeText(
  archive: Archive,
  flow: TextFlow,
  path: string,
  drawing: Drawing,
  diagrams?: Element[],
) {
  const rule = drawingRule(flow, rulesOf(archive.options), drawing, diagrams);
  return flow.follow(streamPart(archive, path, rule));
}

/** The SmartArt and the charts of the part at `path`. Its elements `diagrams` refer to the SmartArt. */
export async function* graphicText(
  archive: Archive,
  flow: TextFlow,
  path: string,
  diagrams: Element[],
) {
  const { order, counts } = rulesOf(archive.options);
  if (diagrams.length === 0 && !counts('charts')) return;
  const links = await Relationships.of(archive, path);
  const shown = () => diagrams.map((diagram) => links.target(diagram, 'r:dm'));
  for (const data of order === 'as shown' ? shown() : links.stored('diagramData')) {
    yield* shapeText(archive, flow, data, { kind: 'slide' });
  }
  for (const chart of links.counted('charts', 'chart')) {
    yield* shapeText(archive, flow, chart, { kind: 'chart' });
  }
}

/** The text of a sheet's drawing. */
export async function* drawingText(archive: Archive, flow: TextFlow, path: string) {
  const diagrams: Element[] = [];
  const addresses = rulesOf(archive.options).counts('link targets')
    ? (await Relationships.of(archive, path)).addresses()
    : undefined;
  yield* shapeText(archive, flow, path, { kind: 'sheet', addresses }, diagrams);
  yield* graphicText(archive, flow, path, diagrams);
}
