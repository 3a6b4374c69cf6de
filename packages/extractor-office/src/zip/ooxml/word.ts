import type { Warning } from '@iscc-kit/registry';
import type { Archive } from '../archive.ts';
import { damaged } from '../damaged.ts';
import type { Document } from '../metadata.ts';
import { Passage, TextFlow } from '../text-flow.ts';
import { SKIP, streamPart, type Element, type Rule, type Scope } from '../xml.ts';
import { diagramText, withAlternatives } from './drawing.ts';
import { openPackage, Relationships } from './package.ts';

/** Deletions, ruby readings, and paragraph properties, whose tab stops are `w:tab` too. */
const NOT_TEXT = new Set(['w:del', 'w:moveFrom', 'w:rt', 'w:pPr', 'w:rPr']);
const CHARACTERS = new Map([
  ['w:tab', '\t'],
  ['w:ptab', '\t'],
  ['w:br', '\n'],
  ['w:cr', '\n'],
  ['w:noBreakHyphen', '\u2011'],
]);

/** Fields nest, and the result of one inside another's code is a part of that code. */
class Fields {
  readonly #inCode: boolean[] = [];
  #openCodes = 0;

  get inCode(): boolean {
    return this.#openCodes > 0;
  }

  mark(type: string | undefined): void {
    if (type !== 'begin' && this.#inCode.pop()) this.#openCodes--;
    if (type !== 'end') this.#inCode.push(type === 'begin');
    if (type === 'begin') this.#openCodes++;
  }
}

/** Notes by kind and id. Each stands in the text where it is anchored, as do text boxes. */
type Notes = Map<string, Passage>;

const noteKey = (kind: string, element: Element) => `${kind} ${element.attribute('w:id')}`;

/** A part with running text: the body, the footnotes or the endnotes. */
interface Story {
  readonly path: string;
  readonly root: string;
  /** The text of the files that it imports, by the id of their relationship. */
  readonly imports: ReadonlyMap<string | undefined, Passage>;
}

function storyRule(
  flow: TextFlow,
  { path, imports }: Story,
  fields: Fields,
  notes: Notes,
  diagrams: Element[],
): Rule {
  const write = (text: string): undefined => {
    if (!fields.inCode) flow.write(text);
  };
  const run: Scope = { text: write };
  const paragraph: Scope = { end: flow.endLine };

  return withAlternatives(flow, (element) => {
    if (NOT_TEXT.has(element.name)) return SKIP;
    switch (element.name) {
      case 'w:t':
        return run;
      case 'w:p':
        flow.endLine();
        return paragraph;
      case 'w:fldChar':
        fields.mark(element.attribute('w:fldCharType'));
        return undefined;
      case 'w:footnote':
      case 'w:endnote': {
        const note = new Passage();
        const resume = flow.divert(note);
        // It is only known once it has ended, so it can't contain itself.
        return {
          end() {
            resume();
            notes.set(noteKey(element.local, element), note);
          },
        };
      }
      case 'w:footnoteReference':
      case 'w:endnoteReference': {
        const key = noteKey(element.local.replace('Reference', ''), element);
        const note = notes.get(key);
        if (!note) throw damaged(`its ${key} is missing`);
        flow.insert(note);
        return undefined;
      }
      case 'w:altChunk': {
        const imported = imports.get(element.attribute('r:id'));
        if (!imported) throw damaged(`an altChunk in ${path} refers to a missing part`);
        flow.insert(imported);
        return SKIP;
      }
      default:
        if (element.local === 'relIds') diagrams.push(element);
        return write(CHARACTERS.get(element.name) ?? '');
    }
  });
}

export async function open(archive: Archive): Promise<Document> {
  const { main, links, metadataParts } = await openPackage(archive);
  const parts = ['footnotes', 'endnotes']
    .flatMap((kind) => links.ofType(kind).map((path) => ({ path, root: `w:${kind}` })))
    .concat({ path: main, root: 'w:document' });

  // Imports are read first, because their warnings must be known before the text is.
  const warnings: Warning[] = [];
  const stories: Story[] = [];
  for (const { path, root } of parts) {
    const own = path === main ? links : await Relationships.of(archive, path);
    const imports =
      own.ofType('aFChunk', 'afChunk').length === 0
        ? new Map<string, Passage>()
        : await (await import('./imports.ts')).readImports(archive, path, own, warnings, open);
    stories.push({ path, root, imports });
  }

  async function* text() {
    const flow = new TextFlow(archive);
    const notes: Notes = new Map();
    for (const story of stories) {
      const { path, root } = story;
      const fields = new Fields();
      const diagrams: Element[] = [];
      const rule = storyRule(flow, story, fields, notes, diagrams);
      yield* flow.follow(streamPart(archive, path, rule, root));
      if (fields.inCode) throw damaged(`a field code in ${path} has no end`);
      yield* diagramText(archive, flow, path, diagrams);
    }
  }
  return { text: text(), metadataParts, warnings };
}
