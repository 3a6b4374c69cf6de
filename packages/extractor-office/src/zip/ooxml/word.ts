import type { Warning } from '@iscc-kit/registry';
import { rulesOf } from '../../profile.ts';
import type { Archive } from '../archive.ts';
import { damaged } from '../damaged.ts';
import { inHashOrder } from '../hash-order.ts';
import type { Document } from '../metadata.ts';
import { TextFlow, type Passage } from '../text-flow.ts';
import { streamPart, type Element } from '../xml.ts';
import { graphicText } from './drawing.ts';
import { ListNumbers } from './list-numbers.ts';
import { openPackage, Relationships } from './package.ts';
import { Asides, Fields, storyRule, type Story } from './story.ts';

/** The parts of a document whose pictures and files come before its own. */
const HOLDERS = ['header', 'footer', 'footnotes', 'endnotes', 'comments', 'diagramData'];

/** The document itself, or its glossary. */
interface Body {
  readonly path: string;
  readonly root: string;
  readonly links: Relationships;
}

async function importsOf(archive: Archive, path: string, body: Body, warnings: Warning[]) {
  if (!rulesOf(archive.options).counts('imports in their place')) return undefined;
  const links = path === body.path ? body.links : await Relationships.of(archive, path);
  if (links.ofType('aFChunk', 'afChunk').length === 0) return new Map<string, Passage>();
  return (await import('./imports.ts')).readImports(archive, path, links, warnings, open);
}

/** The body comes last, since it refers to the others. */
async function listStories(archive: Archive, body: Body, warnings: Warning[]): Promise<Story[]> {
  const { links } = body;
  const numbers = rulesOf(archive.options).counts('list numbers')
    ? await ListNumbers.read(archive, links.stored('numbering')[0])
    : undefined;
  const parts = [
    ...links.ofType('footnotes').map((path) => ({ path, root: 'w:footnotes' })),
    ...links.ofType('endnotes').map((path) => ({ path, root: 'w:endnotes' })),
    ...links.counted('comments', 'comments').map((path) => ({ path, root: 'w:comments' })),
    { path: body.path, root: body.root, numbers },
  ];
  const stories: Story[] = [];
  for (const part of parts) {
    stories.push({ ...part, imports: await importsOf(archive, part.path, body, warnings) });
  }
  return stories;
}

async function* textOf(archive: Archive, stories: readonly Story[]) {
  const rules = rulesOf(archive.options);
  const flow = new TextFlow(archive);
  const asides = new Asides();
  for (const story of stories) {
    const { path, root } = story;
    const fields = new Fields();
    const diagrams: Element[] = [];
    const rule = storyRule(flow, rules, story, fields, asides, diagrams);
    yield* flow.follow(streamPart(archive, path, rule, root));
    if (fields.inCode && !rules.counts('fields within field codes')) {
      throw damaged(`a field code in ${path} has no end`);
    }
    if (rules.order === 'as shown' || story === stories.at(-1)) {
      yield* graphicText(archive, flow, path, diagrams);
    }
  }
  for (const [id, comment] of inHashOrder(asides.comment)) {
    if (!asides.anchored.has(id)) yield* comment.drain();
  }
}

export async function open(archive: Archive): Promise<Document> {
  const { main, links, metadataParts } = await openPackage(archive);
  const bodies: Body[] = [{ path: main, root: 'w:document', links }];
  for (const path of links.counted('glossary', 'glossaryDocument')) {
    bodies.push({ path, root: 'w:glossaryDocument', links: await Relationships.of(archive, path) });
  }

  // Imports are read first, because their warnings must be known before the text is.
  const warnings: Warning[] = [];
  const stories: Story[][] = [];
  for (const body of bodies) stories.push(await listStories(archive, body, warnings));

  async function* text() {
    for (const ofBody of stories) yield* textOf(archive, ofBody);
  }
  const holders = () => [
    ...bodies.flatMap((body) => HOLDERS.flatMap((type) => body.links.stored(type))),
    ...bodies.map(({ path }) => path),
  ];
  const embedded = async () =>
    (await import('./embedded-parts.ts')).listEmbeddedParts(archive, holders());
  return { text: text(), metadataParts, warnings, embedded, mayDiffer: links.isStrict };
}
