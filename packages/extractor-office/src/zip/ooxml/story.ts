/** The running text of a DOCX: its body, notes and comments. */
import type { Role, TextRules } from '../../profile.ts';
import { damaged } from '../damaged.ts';
import { Passage, type TextFlow } from '../text-flow.ts';
import { SKIP, type Element, type Rule, type Scope } from '../xml.ts';
import { withAlternatives } from './drawing.ts';
import type { ListNumbers } from './list-numbers.ts';

const NOT_TEXT = new Set(['w:del', 'w:moveFrom', 'w:rPr', 'w:tabs']);
/** The elements with characters, other than `w:t`. */
const RUNS = new Map<string, Role>([
  ['m:t', 'equations'],
  ['a:t', 'drawn text in a DOCX'],
]);
const CHARACTERS = new Map([
  ['w:tab', '\t'],
  ['w:ptab', '\t'],
  ['w:br', '\n'],
  ['w:cr', '\n'],
  ['w:noBreakHyphen', '\u2011'],
]);

/** Fields nest, and the result of one inside another's code is a part of that code. */
export class Fields {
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

/** The texts that the body refers to. A note stands at its anchor, and a comment after that paragraph. */
export class Asides {
  /** By id. */
  readonly footnote = new Map<string, Passage>();
  readonly endnote = new Map<string, Passage>();
  readonly comment = new Map<string, Passage>();
  /** The ids of the comments that the text has referred to. */
  readonly anchored = new Set<string>();
}

/** A part with running text: the body, the footnotes, the endnotes or the comments. */
export interface Story {
  readonly path: string;
  readonly root: string;
  /** The text of the files that it imports, by the id of their relationship, if they count here. */
  readonly imports?: ReadonlyMap<string | undefined, Passage>;
  /** There if the numbers of its lists count. */
  readonly numbers?: ListNumbers;
}

export function storyRule(
  flow: TextFlow,
  rules: TextRules,
  { path, imports, numbers }: Story,
  fields: Fields,
  asides: Asides,
  diagrams: Element[],
): Rule {
  const write = (text: string): undefined => {
    if (!fields.inCode || rules.counts('fields within field codes')) flow.write(text);
  };
  const run: Scope = { text: write };
  const comments: Passage[] = [];
  const paragraph: Scope = {
    end() {
      flow.endLine();
      for (const comment of comments.splice(0)) flow.insert(comment);
    },
  };
  let list: { numId?: string; ilvl?: string } = {};

  function writeNumber(): void {
    const { numId, ilvl } = list;
    list = {};
    if (numId && ilvl) flow.insertLine(numbers?.next(numId, Number(ilvl)) ?? '');
  }

  function aside(kind: Map<string, Passage>, id: string): Scope {
    const passage = new Passage();
    const resume = flow.divert(passage);
    // It is only known once it has ended, so it can't contain itself.
    return {
      end() {
        resume();
        kind.set(id, passage);
      },
    };
  }

  /** A reading is stored before its base, and is written after it. */
  let reading = new Passage();
  function ruby(): Scope {
    const own = (reading = new Passage());
    return { end: () => own.length > 0 && flow.insert(own) };
  }

  const idOf = (element: Element) => element.attribute('w:id') ?? '';

  return withAlternatives(flow, rules, (element) => {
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
      case 'w:pPr':
        return numbers ? { end: writeNumber } : SKIP;
      case 'w:numId':
      case 'w:ilvl':
        list = { ...list, [element.local]: element.attribute('w:val') };
        return undefined;
      case 'w:ruby':
        return ruby();
      case 'w:rt':
        return rules.counts('readings') ? { end: flow.divert(reading) } : SKIP;
      case 'w:footnote':
        return aside(asides.footnote, idOf(element));
      case 'w:endnote':
        return aside(asides.endnote, idOf(element));
      case 'w:comment':
        return aside(asides.comment, idOf(element));
      case 'w:commentReference': {
        const comment = asides.comment.get(idOf(element));
        if (comment) comments.push(comment);
        asides.anchored.add(idOf(element));
        return undefined;
      }
      case 'w:footnoteReference':
      case 'w:endnoteReference': {
        const kind = element.local === 'footnoteReference' ? 'footnote' : 'endnote';
        const note = asides[kind].get(idOf(element));
        if (!note) throw damaged(`its ${kind} ${idOf(element)} is missing`);
        flow.insert(note);
        return undefined;
      }
      case 'w:altChunk': {
        if (!imports) return SKIP;
        const imported = imports.get(element.attribute('r:id'));
        if (!imported) throw damaged(`an altChunk in ${path} refers to a missing part`);
        flow.insert(imported);
        return SKIP;
      }
      default: {
        if (element.local === 'relIds') diagrams.push(element);
        const role = RUNS.get(element.name);
        return role && rules.counts(role) ? run : write(CHARACTERS.get(element.name) ?? '');
      }
    }
  });
}
