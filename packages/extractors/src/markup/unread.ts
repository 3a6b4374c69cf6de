/** Gathers what markup holds beside its text. */
import { limitExceeded, type Extra, type Limits } from '@iscc-kit/registry';
import { fromByteView } from '../encoding/decoder.ts';
import { Marks, STRUCK } from './marks.ts';

const PICTURE_ADDRESSES = 'picture addresses';
const ATTACHMENTS = 'attachments';

const DATA_URL = /^\s*data:([^,]*),/i;
const CSS_URL = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^"'()\s]*))\s*\)/gi;
const FONT = /^\s*data:[^,]*font|\.(?:woff2?|[ot]tf|eot)(?:[?#]|$)/i;
/** How PNG, JPEG, GIF and WebP start in base64. */
const PICTURE_START = /^\s*(?:iVBORw0KGg|\/9j\/|R0lGOD|UklGR.{7}RUJQ)/;

const PICTURES = new Set(['img', 'image', 'picture']);
const ADDRESSES = /^(?:(?:\w+:)?href|src|srcset|data|action|formaction|poster|background|cite)$/;
const CONTROLS = new Set(['input', 'option', 'button', 'param', 'progress', 'meter']);
const CONTROL_STATE = ['type', 'name', 'value', 'checked', 'selected'];
/** By the element that hides the text. */
const HIDDEN_TEXT: Readonly<Record<string, string>> = { script: 'scripts', template: 'templates' };

const utf8 = (text: string) => new TextEncoder().encode(text);

/** What is no valid base64 stands as it is written. */
function fromBase64(text: string): Uint8Array {
  try {
    return fromByteView(atob(text.replace(/%3D|[\s=]/gi, '')));
  } catch {
    return utf8(text);
  }
}

export class Unread {
  readonly #limits: Limits;
  readonly #files: Extra[] = [];
  readonly #markup = new Map<string, string[]>();
  #readings = '';
  #style = '';
  #size = 0;
  /** How much of the style `marks` has seen. */
  #styleSeen = 0;
  readonly marks = new Marks((what, piece) => this.markup(what, piece));

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  #hold({ length }: string): void {
    this.#size += length;
    if (this.#size <= this.#limits.loadedBytes) return;
    const finding = `What the file holds beside its text takes at least ${this.#size} bytes`;
    throw limitExceeded(finding, 'loadedBytes', this.#limits);
  }

  /** Continues the markup of that name. */
  markup(what: string, text: string): void {
    this.#hold(text);
    if (!this.#markup.get(what)?.push(text)) this.#markup.set(what, [text]);
  }

  /** A file as base64 or as a data URL. */
  embedded(encoded: string): void {
    if (encoded.trim() === '') return;
    this.#hold(encoded);
    const [start = '', type = ';base64'] = DATA_URL.exec(encoded) ?? [];
    const data = encoded.slice(start.length);
    const bytes = /;base64$/i.test(type) ? fromBase64(data) : utf8(data);
    const isPicture = /^image\//i.test(type) || PICTURE_START.test(data);
    this.#files.push(
      isPicture ? { kind: 'picture', bytes } : { kind: 'data', what: ATTACHMENTS, bytes },
    );
  }

  /** A `cid:` names a part of the same mail, and is made up anew on each save. */
  address(what: string, url: string): void {
    if (DATA_URL.test(url)) this.embedded(url);
    else if (url.trim() && !/^cid:/i.test(url)) {
      const isPicture = what === PICTURE_ADDRESSES && !url.startsWith('#');
      if (isPicture) this.#files.push({ kind: 'markup', what, text: url.trim() });
      else this.markup(what, `${url.trim()}\n`);
    }
  }

  /** Of a style, only its pictures are more than layout. */
  #css(css: string): void {
    for (const [, double, single, bare] of css.matchAll(CSS_URL)) {
      const url = double ?? single ?? bare ?? '';
      if (!FONT.test(url)) this.address(PICTURE_ADDRESSES, url);
    }
  }

  /** A start tag of HTML. `isInSvg` says that it may be a shape. */
  tag(name: string, attributes: Readonly<Record<string, string>>, isInSvg: boolean): void {
    if (name === 'link' && /\bicon\b/i.test(attributes.rel ?? '')) return;
    const drawn: string[] = [];
    for (const [key, value] of Object.entries(attributes)) {
      if (ADDRESSES.test(key)) {
        const isPicture = PICTURES.has(name) || key === 'poster' || key === 'background';
        this.address(isPicture && key !== 'srcset' ? PICTURE_ADDRESSES : 'links', value);
      } else if (key === 'style') this.#css(value);
      else if (isInSvg && name !== 'image') drawn.push(`${key}=${value}`);
      else if (key === 'srcdoc') this.markup('frames', `${value}\n`);
      else if (key.startsWith('on')) this.markup('scripts', `${value}\n`);
      else if (key.startsWith('data-')) this.markup('attributes', `${key}=${value}\n`);
      else if ((key === 'alt' || key === 'title') && value) this.markup('labels', `${value}\n`);
    }
    if (drawn.length > 0) {
      const shape = `${name} ${drawn.sort().join(' ')}`;
      this.#hold(shape);
      this.#files.push({ kind: 'data', what: 'drawings', bytes: utf8(shape) });
    }
    if (attributes['http-equiv']?.toLowerCase() === 'refresh')
      this.address('links', attributes.content ?? '');
    if (CONTROLS.has(name))
      this.markup('form values', JSON.stringify(CONTROL_STATE.map((key) => attributes[key])));
  }

  /** Text within an element that doesn't show it. */
  hidden(element: string, text: string): void {
    const what = HIDDEN_TEXT[element];
    if (what) this.markup(what, text);
    if (element !== 'style') return;
    this.#hold(text);
    this.#style += text;
  }

  /** An element that doesn't show its text has ended. */
  endHidden(): void {
    this.marks.styleSheet(this.#style.slice(this.#styleSeen));
    this.#styleSeen = this.#style.length;
  }

  reading(text: string): void {
    this.#hold(text);
    this.#readings += text;
  }

  /** Ends the gathering. */
  *list(): Generator<Extra> {
    this.#css(this.#style);
    yield* this.#files;
    if (this.#readings.trim()) yield { kind: 'text', what: 'ruby readings', text: this.#readings };
    for (const [what, pieces] of this.#markup) {
      const text = pieces.join('').replace(/\r\n?/g, '\n').trim();
      if (text) yield { kind: 'markup', what, text, ...(what === STRUCK && { essential: true }) };
    }
  }
}
