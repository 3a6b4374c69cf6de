/** What all three OOXML formats share: DrawingML text, SmartArt and alternative content. */
import type { Archive } from '../archive.ts';
import type { TextFlow } from '../text-flow.ts';
import { SKIP, streamPart, type Element, type Rule } from '../xml.ts';
import { Relationships } from './package.ts';

const MARGINS = new Set(['hdr', 'ftr', 'dt', 'sldNum']);

/** Of the branches of an `mc:AlternateContent`, only the first with any text counts. */
export function withAlternatives(flow: TextFlow, rule: Rule): Rule {
  const writtenBefore: number[] = [];
  return (element) => {
    if (element.name === 'mc:AlternateContent') {
      writtenBefore.push(flow.written);
      return { end: () => writtenBefore.pop() };
    }
    if (element.name !== 'mc:Choice' && element.name !== 'mc:Fallback') return rule(element);
    return flow.written === writtenBefore.at(-1) ? undefined : SKIP;
  };
}

function drawingRule(flow: TextFlow, diagrams: Element[]): Rule {
  let inMargin = false;
  return withAlternatives(flow, (element) => {
    switch (element.name) {
      case 'p:sp':
      case 'p:pic':
      case 'p:graphicFrame':
        return { end: () => (inMargin = false) };
      case 'p:ph':
        inMargin = MARGINS.has(element.attribute('type') ?? '');
        return undefined;
      case 'a:p':
        return inMargin ? SKIP : { end: flow.endLine };
      case 'a:t':
        return { text: (text) => flow.write(text) };
      case 'a:br':
        flow.write('\n');
        return undefined;
      default:
        if (element.local === 'relIds') diagrams.push(element);
        return undefined;
    }
  });
}

/** The text of the SmartArt that `diagrams`, elements of the part at `path`, refer to. */
export async function* diagramText(
  archive: Archive,
  flow: TextFlow,
  path: string,
  diagrams: Element[],
) {
  if (diagrams.length === 0) return;
  const links = await Relationships.of(archive, path);
  for (const diagram of diagrams) {
    yield* flow.follow(streamPart(archive, links.target(diagram, 'r:dm'), drawingRule(flow, [])));
  }
}

/** The text of a slide or of a sheet's drawing, in the order in which its shapes are stacked. */
export async function* drawingText(archive: Archive, flow: TextFlow, path: string) {
  const diagrams: Element[] = [];
  yield* flow.follow(streamPart(archive, path, drawingRule(flow, diagrams)));
  yield* diagramText(archive, flow, path, diagrams);
}
