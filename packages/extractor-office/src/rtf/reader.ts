import { limitExceeded, type Limits } from '@iscc-kit/registry';
import { WESTERN } from '../code-pages.ts';
import { damaged } from '../legacy/bytes.ts';
import { rubyBase } from '../legacy/ruby.ts';
import { Ending } from './ending.ts';
import { FieldSink, Sink } from './sink.ts';
import type { TokenHandler } from './tokens.ts';
import * as words from './words.ts';

/** What a group inherits from the one around it. */
interface Group {
  /** In `skipped`, nothing counts any more, however deep. */
  place: 'body' | 'fonts' | 'properties' | 'skipped';
  sink: Sink | undefined;
  /** Where the `\ud` half of an `\upr` pair goes. The other half is for readers without Unicode. */
  unicodeSink?: Sink | undefined;
  font: number | undefined;
  /** `\uc`: how many characters stand in for each `\u`. */
  fallback: number;
  deleted: boolean;
  /** The shape around this group: its latest property's name, and the text that one gave it. */
  shape?: { property?: Sink; text?: Sink | undefined };
  /** Whether text of the body stands in this very group. Not inherited. */
  hasText?: boolean;
  /** What to do when this very group closes. Not inherited. */
  end?: (() => void) | undefined;
}

const SPACE = 0x20;
const SHAPE_PROPERTY = new Set(['sp', 'sn', 'sv']);
const INFO_FIELDS = new Set(['title', 'author', 'keywords']);

/** Follows the groups of a document, and sorts their text into body and metadata. */
export class RtfReader implements TokenHandler {
  readonly body = new Sink();
  readonly info = new Map<string, Sink>();
  readonly properties: { name: Sink; value: Sink }[] = [];
  /** Whether something that is no text, such as a bookmark's name, stands amid the text. */
  hasStrayData = false;
  readonly #limits: Limits;
  readonly #outer: Group[] = [];
  readonly #fontCodePages = new Map<number | undefined, number | undefined>();
  #group: Group = {
    place: 'body',
    sink: this.body,
    font: undefined,
    fallback: 1,
    deleted: false,
  };
  #codePage = WESTERN;
  #defaultFont: number | undefined;
  #fallbackLeft = 0;
  /** What came last, blanks aside. `\*` marks a group as optional only at its very start. */
  #last: 'open' | 'star' | 'other' = 'other';
  readonly #ending = new Ending();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  open(): void {
    if (this.#outer.push(this.#group) > this.#limits.xmlDepth) {
      throw limitExceeded(`Groups nest ${this.#outer.length} deep`, 'xmlDepth', this.#limits);
    }
    this.#group = { ...this.#group, end: undefined, hasText: false };
    this.#last = 'open';
    this.#ending.content(false);
    this.#fallbackLeft = 0;
  }

  close(): boolean {
    this.#last = 'other';
    this.#ending.close(this.#group.sink === this.body);
    this.#group.end?.();
    this.#group = this.#outer.pop() ?? this.#group;
    this.#fallbackLeft = 0;
    return this.#outer.length > 0;
  }

  /** Closes the groups that the file leaves open, and returns how many. Throws if it is cut off. */
  closeRemaining(): number {
    const count = this.#outer.length;
    if (count === 0) return 0;
    if (!this.#ending.isPlausible || this.body.finish().trim() === '') {
      throw damaged('the file ends inside a group');
    }
    while (this.close());
    return count;
  }

  byte(value: number): void {
    const { sink, font, place } = this.#group;
    const target = this.#target();
    if (value > SPACE) {
      this.#last = 'other';
      this.#ending.content(sink === this.body);
      if (sink === this.body) this.#group.hasText = true;
    }
    if (this.#fallbackLeft > 0) this.#fallbackLeft--;
    else if (target) {
      // Metadata has no font unless it names one.
      const fontCodePage = this.#fontCodePages.get(
        font ?? (place === 'body' ? this.#defaultFont : undefined),
      );
      target.addByte(value, fontCodePage ?? this.#codePage);
    }
  }

  control(word: string, parameter: number | undefined): void {
    const last = this.#last;
    this.#last = word === '*' && last === 'open' ? 'star' : 'other';
    this.#ending.control(word);
    if (this.#group.place === 'skipped') return;
    if (this.#fallbackLeft > 0) {
      this.#fallbackLeft--;
      return;
    }
    const unknown = last === 'star' && !words.READ.has(word);
    const character = words.CHARACTERS.get(word);
    const isField = this.#group.place === 'properties' && INFO_FIELDS.has(word);
    if (!isField && (unknown || words.SKIPPED.has(word))) this.#skipDestination();
    else if (character) this.#add(character);
    else if (this.#group.place === 'fonts') this.#defineFont(word, parameter);
    else if (!this.#format(word, parameter)) this.#enter(word);
  }

  /** Where characters go now. */
  #target() {
    return this.#group.deleted ? undefined : this.#group.sink;
  }

  #add(text: string) {
    this.#target()?.add(text);
  }

  /** A destination lasts to the end of its group. One in a group of the text would swallow that. */
  #skipDestination() {
    const { hasText, sink } = this.#group;
    if (sink === this.body && (hasText || this.#outer.length === 1)) this.hasStrayData = true;
    else this.#skip();
  }

  #skip() {
    this.#group.place = 'skipped';
    this.#group.sink = undefined;
  }

  #defineFont(word: string, parameter = 0) {
    const { font } = this.#group;
    if (word === 'f') this.#group.font = parameter;
    else if (font === undefined) return;
    else if (word === 'fcharset') this.#fontCodePages.set(font, words.FONT_CODE_PAGES[parameter]);
    else if (word === 'cpg' && parameter > 0) this.#fontCodePages.set(font, parameter);
  }

  /** Returns whether the word is one that says how characters are read. */
  #format(word: string, parameter: number | undefined) {
    const group = this.#group;
    if (word === 'u') {
      this.#add(unicodeCharacter(parameter ?? 0));
      this.#fallbackLeft = group.fallback;
      group.hasText = true;
    } else if (word === 'uc') group.fallback = parameter ?? 1;
    else if (word === 'f') group.font = parameter;
    else if (word === 'deleted' || word === 'mvf') group.deleted = parameter !== 0;
    else if (word === 'plain') Object.assign(group, { font: undefined, deleted: false });
    else if (word === 'deff') this.#defaultFont = parameter;
    else if (word === 'ansicpg') this.#codePage = parameter || WESTERN;
    else return false;
    return true;
  }

  #enter(word: string) {
    const group = this.#group;
    if (words.ASIDES.has(word)) {
      // A note starts with \plain, which would forget that its anchor was deleted.
      if (group.deleted) this.#skip();
      if (word === 'shptxt' && group.shape) group.shape.text = undefined;
      group.end = () => this.#add('\n');
      this.#add('\n');
    } else if (word === 'fldinst') this.#enterFieldCode();
    else if (word === 'shpinst') this.#enterShape();
    else if (SHAPE_PROPERTY.has(word)) this.#enterShapeProperty(word);
    else if (word === 'fonttbl') Object.assign(group, { place: 'fonts', sink: undefined });
    else if (word === 'info' || word === 'userprops') {
      Object.assign(group, { place: 'properties', sink: undefined, font: undefined });
    } else if (word === 'upr') Object.assign(group, { unicodeSink: group.sink, sink: undefined });
    else if (word === 'ud') group.sink = group.unicodeSink ?? group.sink;
    else if (group.place === 'properties') this.#enterProperty(word);
    else this.#codePage = words.DOCUMENT_CODE_PAGES.get(word) ?? this.#codePage;
  }

  /** A shape without a text box may have its text in a property, as WordArt does. */
  #enterShape() {
    const shape: Group['shape'] = (this.#group.shape = {});
    this.#group.end = () => {
      if (!shape.text) return;
      this.#add(`\n${shape.text.finish()}\n`);
      this.body.uncertain ||= shape.text.uncertain;
    };
  }

  #enterShapeProperty(word: string) {
    const group = this.#group;
    const { shape } = group;
    if (!shape) this.#skip();
    else if (word === 'sp') group.sink = undefined;
    else if (word === 'sn') group.sink = shape.property = new FieldSink();
    else if (shape.property?.finish().trim() === 'gtextUNICODE')
      group.sink = shape.text = new Sink();
    else this.#skip();
  }

  #enterFieldCode() {
    const { sink: outer, deleted } = this.#group;
    const sink = (this.#group.sink = new FieldSink());
    this.#group.end = () => {
      const code = sink.finish();
      const base = rubyBase(code);
      if (base && !deleted) outer?.add(code.slice(...base));
    };
  }

  /** A property that comes again replaces the earlier one, as the `\ud` half of a pair must. */
  #enterProperty(word: string) {
    if (INFO_FIELDS.has(word)) this.info.set(word, (this.#group.sink = new FieldSink()));
    else if (word === 'staticval') this.#group.sink = this.properties.at(-1)?.value;
    else if (word === 'propname') {
      const name = (this.#group.sink = new FieldSink());
      this.properties.push({ name, value: new FieldSink() });
    }
  }
}

/** The rule is a signed UTF-16 unit, but some writers give a whole code point. */
const unicodeCharacter = (value: number) =>
  value > 0xffff && value <= 0x10ffff ? String.fromCodePoint(value) : String.fromCharCode(value);
