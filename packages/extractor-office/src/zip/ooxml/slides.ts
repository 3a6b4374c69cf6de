import { rulesOf } from '../../profile.ts';
import type { Archive } from '../archive.ts';
import type { Document } from '../metadata.ts';
import { TextFlow } from '../text-flow.ts';
import { readPart, type Element, type Rule } from '../xml.ts';
import { readCommentLines, readSlideAuthors } from './comments.ts';
import { graphicText, shapeText } from './drawing.ts';
import { openPackage, Relationships } from './package.ts';

/** The parts of a slide whose pictures and files come before its own. */
const HOLDERS = [
  'vmlDrawing',
  'slideLayout',
  'notesMaster',
  'notesSlide',
  'chart',
  'diagramDrawing',
];

export async function open(archive: Archive): Promise<Document> {
  const { order } = rulesOf(archive.options);
  const { main, links, metadataParts } = await openPackage(archive);
  const shown: string[] = [];
  const listSlides: Rule = (element): undefined => {
    if (element.name === 'p:sldId') shown.push(links.target(element));
  };
  await readPart(archive, main, listSlides, 'p:presentation');
  archive.expect(shown);
  const slides = order === 'as shown' ? shown : links.stored('slide');

  async function* text() {
    const flow = new TextFlow(archive);
    async function* shapes(paths: readonly string[], kind: 'slide' | 'master') {
      for (const path of paths) yield* shapeText(archive, flow, path, { kind });
    }
    const authors = await readSlideAuthors(archive, links.counted('comments', 'commentAuthors'));
    for (const slide of slides) {
      const own = await Relationships.of(archive, slide);
      const diagrams: Element[] = [];
      yield* shapeText(archive, flow, slide, { kind: 'slide' }, diagrams);
      if (order === 'as shown') yield* graphicText(archive, flow, slide, diagrams);
      yield* shapes(own.counted('masters', 'slideLayout'), 'master');
      for (const path of own.ofType('notesSlide')) {
        const inNotes: Element[] = [];
        yield* shapeText(archive, flow, path, { kind: 'slide' }, inNotes);
        if (order === 'as shown') yield* graphicText(archive, flow, path, inNotes);
      }
      for (const path of own.counted('comments', 'comments')) {
        // The threads of newer versions have the same last word in their type, and Tika passes them over.
        if (!/modernComment/i.test(path)) yield await readCommentLines(archive, path, authors);
      }
      if (order === 'as stored') yield* graphicText(archive, flow, slide, diagrams);
    }
    yield* shapes(links.counted('masters', 'slideMaster'), 'master');
    yield* shapes(links.counted('masters', 'handoutMaster'), 'slide');
  }

  async function holders() {
    const paths: string[] = [];
    for (const slide of slides) {
      const own = await Relationships.of(archive, slide);
      paths.push(...HOLDERS.flatMap((type) => own.stored(type)), slide);
    }
    return [...paths, main, ...links.stored('slideMaster'), ...links.stored('handoutMaster')];
  }
  const embedded = async () =>
    (await import('./embedded-parts.ts')).listEmbeddedParts(archive, await holders());
  return { text: text(), metadataParts, embedded, mayDiffer: links.isStrict };
}
