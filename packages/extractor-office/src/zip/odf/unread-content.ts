/** Sorts what the XML of an OpenDocument file holds beside its text. */
import { MARGINS, type Data, type Unread, type Words } from '../../unread.ts';
import { damaged } from '../damaged.ts';
import { collect, SKIP, spelledOut, type Element, type Rule, type Scope } from '../xml.ts';
import { Deletions } from './deletions.ts';

/** A file that the document embeds: its bytes, or where it is. */
interface Embedded {
  readonly what: Data;
  source: Uint8Array | string;
  readonly isInMargin?: boolean;
}

/** What a master page shows counts only if some page has that master. */
interface Master {
  text: string;
  readonly files: Embedded[];
}

const FILES: ReadonlyMap<string, Data> = new Map([
  ['draw:image', 'pictures'],
  ['draw:fill-image', 'pictures'],
  ['style:background-image', 'pictures'],
  ['draw:object', 'embedded objects'],
  ['draw:object-ole', 'embedded objects'],
  ['draw:applet', 'embedded objects'],
  ['draw:floating-frame', 'embedded objects'],
  ['draw:plugin', 'recordings'],
  ['presentation:sound', 'recordings'],
]);
const PASSED_OVER = new Set([
  'office:meta',
  'office:settings',
  'office:font-face-decls',
  'office:change-info',
  'style:handout-master',
  'text:list-style',
  'text:number',
  'text:note-citation',
  'svg:title',
  'svg:desc',
]);
const RUNNING_FIELD = /^text:(?:page-number|page-count|sheet-name|date|time|file-name|title)$/;
const SHAPE = /^draw:(?:line|polyline|polygon|path|circle|ellipse|connector|enhanced-geometry)$/;
const FORM_STATE = ['current-value', 'current-state', 'current-selected', 'value', 'label'];
const MASTER_NAMES = ['style:master-page-name', 'style:next-style-name', 'draw:master-page-name'];

function fromBase64(text: string): Uint8Array {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    throw damaged('an embedded file is not valid base64');
  }
}

/** An embedded chart, equation or document, without its styles. */
export const objectRule =
  (unread: Unread): Rule =>
  (element) => {
    if (/^office:(?:meta|settings|font-face-decls|[\w-]*styles)$/.test(element.name)) return SKIP;
    const stated = [
      'office:value',
      'office:date-value',
      'table:formula',
      'chart:class',
      'xlink:href',
    ];
    const line = [element.local, ...stated.map((name) => element.attribute(name) ?? '')].join(' ');
    if (!element.local.startsWith('document')) unread.describe('embedded objects', line);
    return { text: (text) => text.trim() && unread.describe('embedded objects', text) };
  };

export class UnreadContent {
  readonly #unread: Unread;
  readonly #deletions = new Deletions();
  readonly #files: Embedded[] = [];
  readonly #masters = new Map<string | undefined, Master>();
  readonly #usedMasters = new Set<string | undefined>();
  #master: Master | undefined;
  /** Where text goes now. Nowhere, if it is the document's. */
  #what: Words | undefined;
  /** Whether the current frame has its content. What follows that is a fallback. */
  #isFrameFilled = false;
  #frames = 0;
  #file: Embedded | undefined;
  #inner: Rule | undefined;
  #place: { row: number; column: number; rows: number } | undefined;
  /** Whether the current cell has shown anything. */
  #hasText = false;

  constructor(unread: Unread) {
    this.#unread = unread;
  }

  readonly #write = (text: string): undefined => {
    const what = this.#deletions.isInside ? 'tracked deletions' : this.#what;
    this.#hasText ||= !what && text.trim() !== '';
    if (this.#master && what === MARGINS) this.#master.text += text;
    else if (what) this.#unread.words(what, text);
  };

  #writingTo(what: Words, end?: () => unknown): Scope {
    const outer = this.#what;
    this.#what = what;
    return {
      text: null,
      end: () => {
        end?.();
        this.#what = outer;
      },
    };
  }

  #embed(element: Element, what: Data): Scope {
    if (this.#isFrameFilled) return SKIP;
    const source = element.attribute('xlink:href') ?? '';
    const isInMargin = this.#master !== undefined || !/^draw:(?!fill)/.test(element.name);
    const file = (this.#file = { what, source, isInMargin });
    (this.#master?.files ?? this.#files).push(file);
    if (element.name === 'draw:object') this.#inner = objectRule(this.#unread);
    return {
      text: null,
      end: () => {
        this.#inner = undefined;
        this.#isFrameFilled = this.#frames > 0;
      },
    };
  }

  #frame(element: Element): Scope {
    const role = element.attribute('presentation:class') ?? '';
    const isMargin = ['header', 'footer', 'date-time'].includes(role);
    // A master's other placeholders hold prompts, which no slide shows.
    if (element.attribute('presentation:placeholder') === 'true') return SKIP;
    if (this.#master && role && !isMargin) return SKIP;
    const inner = isMargin ? this.#writingTo(MARGINS) : undefined;
    this.#isFrameFilled = false;
    this.#frames++;
    return {
      text: null,
      end: () => {
        inner?.end?.();
        this.#frames--;
        this.#isFrameFilled = false;
      },
    };
  }

  #cell(element: Element): Scope | undefined {
    const formula = element.attribute('table:formula');
    const place = this.#place;
    const columns = Number(element.attribute('table:number-columns-repeated') ?? 1);
    const position = place ? `${place.row}+${place.rows},${place.column}+${columns}` : '';
    if (formula) this.#unread.markup('formulas', `${position}=${formula}`);
    if (!place) return undefined;
    place.column += columns;
    if ((element.attribute('office:value-type') ?? 'string') === 'string') {
      this.#hasText = Boolean(element.attribute('office:string-value')?.trim());
      return { end: () => this.#hasText && this.#unread.cell(position) };
    }
    const number = element.attribute('office:value');
    const moment = element.attribute('office:date-value') ?? element.attribute('office:time-value');
    this.#unread.cell(position, number === undefined ? undefined : Number(number));
    if (moment) this.#unread.markup('numbers', moment);
    return undefined;
  }

  #table(element: Element): Scope | undefined {
    const place = this.#place;
    switch (element.local) {
      case 'table':
        if (place) Object.assign(place, { row: 0, rows: 0 });
        // On a slide, a picture of the table follows it.
        return { end: () => (this.#isFrameFilled = this.#frames > 0) };
      case 'table-row': {
        const rows = Number(element.attribute('table:number-rows-repeated') ?? 1);
        if (place) Object.assign(place, { row: place.row + place.rows, rows, column: 0 });
        return undefined;
      }
      case 'table-cell':
      case 'covered-table-cell':
        return this.#cell(element);
      case 'named-expression':
      case 'named-range':
      case 'content-validation':
        this.#unread.markup('formulas', spelledOut(element));
        return undefined;
      case 'tracked-changes':
        return this.#writingTo('tracked deletions');
      default:
        return undefined;
    }
  }

  #other(element: Element): Scope | undefined {
    const { name } = element;
    const what = FILES.get(name);
    if (what) return this.#embed(element, what);
    if (name.startsWith('table:')) return this.#table(element);
    if (this.#what === MARGINS && RUNNING_FIELD.test(name) && !element.attribute('text:fixed'))
      return SKIP;
    if (name.startsWith('form:')) {
      const state = FORM_STATE.flatMap((key) => element.attribute(`form:${key}`) ?? []);
      this.#unread.words('form values', `${state.join(' ')}\n`);
      return this.#writingTo('form values');
    }
    // Word's check boxes and lists keep their state in such parameters.
    if (
      element.local === 'param' &&
      /^(?:Checkbox|Dropdown)_/.test(element.attributes['field:name'] ?? '')
    )
      this.#unread.describe('form values', spelledOut(element));
    if (SHAPE.test(name)) {
      const outline = ['draw:type', 'draw:points', 'svg:d'].map((key) => element.attribute(key));
      this.#unread.markup('shapes', [element.local, ...outline].join(' '));
    }
    const crop = element.attributes['fo:clip'];
    if (crop && /[1-9]/.test(crop)) this.#unread.markup('picture crops', crop);
    const target = element.local === 'a' && element.attribute('xlink:href');
    if (target && !target.startsWith('#')) this.#unread.markup('links', target);
    return name.startsWith('dc:') || name.startsWith('meta:') ? SKIP : undefined;
  }

  readonly rule: Rule = (element) => {
    if (this.#inner) return this.#inner(element);
    const { name } = element;
    if (PASSED_OVER.has(name)) return SKIP;
    for (const key of MASTER_NAMES) this.#usedMasters.add(element.attribute(key));
    switch (name) {
      case 'style:master-page': {
        const master = element.attribute('style:name');
        if (this.#masters.size === 0) this.#usedMasters.add(master);
        this.#masters.set(master, (this.#master = { text: '', files: [] }));
        return this.#writingTo(MARGINS, () => (this.#master = undefined));
      }
      case 'presentation:notes':
        return this.#master && SKIP;
      case 'presentation:header-decl':
      case 'presentation:footer-decl':
      case 'presentation:date-time-decl':
        return collect((text) => this.#unread.words(MARGINS, `${text}\n`));
      case 'office:spreadsheet':
        this.#place = { row: 0, column: 0, rows: 0 };
        return undefined;
      case 'office:annotation':
      case 'officeooo:annotation':
        return this.#writingTo('comments');
      case 'text:deletion':
        this.#deletions.read(element);
        return this.#writingTo('tracked deletions');
      case 'text:changed-region':
      case 'text:change-start':
      case 'text:change-end':
        return this.#deletions.read(element);
      case 'text:ruby-text':
        return collect((text) => this.#unread.words('ruby readings', text));
      case 'text:script':
      case 'office:script':
        return collect((code) => code.trim() && this.#unread.describe('macros', code.trim()));
      case 'office:binary-data': {
        const file = this.#file;
        this.#file = undefined;
        return collect((text) => file && (file.source = fromBase64(text)));
      }
      case 'draw:frame':
        return this.#frame(element);
      case 'text:p':
      case 'text:h':
        return { text: this.#write, end: () => this.#write('\n') };
      case 'text:s':
        return this.#write(' ');
      case 'text:tab':
      case 'text:line-break':
        return this.#write('\n');
      default:
        return element.attribute('style:display') === 'false' && this.#master
          ? SKIP
          : this.#other(element);
    }
  };

  /** Adds the masters that are used, and gives the embedded files in their order. */
  finish(): Embedded[] {
    const used = [...this.#masters].filter(([name]) => this.#usedMasters.has(name));
    for (const [, { text }] of used) this.#unread.words(MARGINS, `${text}\n`);
    return [...this.#files, ...used.flatMap(([, { files }]) => files)].filter(
      ({ source }) => source.length > 0,
    );
  }
}
