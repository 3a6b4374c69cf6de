import type { Archive } from '../archive.ts';
import type { Document } from '../metadata.ts';
import { TextFlow } from '../text-flow.ts';
import { readPart, type Rule } from '../xml.ts';
import { drawingText } from './drawing.ts';
import { openPackage, Relationships } from './package.ts';

export async function open(archive: Archive): Promise<Document> {
  const { main, links, metadataParts } = await openPackage(archive);
  const slides: string[] = [];
  const listSlides: Rule = (element): undefined => {
    if (element.name === 'p:sldId') slides.push(links.target(element));
  };
  await readPart(archive, main, listSlides, 'p:presentation');
  archive.expect(slides);

  async function* text() {
    const flow = new TextFlow(archive);
    for (const slide of slides) {
      const notes = (await Relationships.of(archive, slide)).ofType('notesSlide');
      for (const path of [slide, ...notes]) yield* drawingText(archive, flow, path);
    }
  }
  return { text: text(), metadataParts };
}
