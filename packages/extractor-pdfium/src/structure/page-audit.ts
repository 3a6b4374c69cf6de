/** Checks all that a page's text comes from: its content, the forms that it draws, and their fonts. */
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { Flaw, flawIn, WIPED, wiped } from './flaw.ts';
import type { Objects } from './objects.ts';
import { inherited } from './page-tree.ts';
import { isStated, Reference, unescapeName, type Dictionary, type Value } from './syntax.ts';

/** A string, which is skipped, or a name that is chosen as the font or drawn. */
const USES = /\([^()]{0,4096}\)|\/([^\s()<>[\]{}/%]{1,127})\s+(?:[-+\d.]{1,64}\s+(Tf)|Do)\b/g;
/** Content is searched in pieces, since it can be longer than a string. */
const PIECE = 2 ** 24;
/** PDFium goes no deeper in forms. */
const DEEPEST = 40;

export class PageAudit {
  readonly #objects: Objects;
  /** Fonts, their programs and forms that have been checked, each with its flaw. */
  readonly #checked = new Map<Dictionary, string | undefined>();

  constructor(objects: Objects) {
    this.#objects = objects;
  }

  /** The first flaw of the page with this object number. A page within its parent has none. */
  flawOf(number: number): string | undefined {
    if (number <= 0) return undefined;
    return flawIn(() => {
      const page = this.#objects.dictionary(new Reference(number));
      if (!page) throw new Flaw('it is malformed');
      const resources = this.#objects.dictionary(inherited(this.#objects, page, 'Resources'));
      for (const stream of this.#objects.list(page.get('Contents'))) {
        this.#checkContent(stream, resources ? [resources] : [], 0);
      }
    });
  }

  /** `scopes` are the resource dictionaries in which names are looked up, the nearest first. */
  #checkContent(stream: Value, scopes: readonly Dictionary[], depth: number): void {
    const data = this.#objects.data(stream) ?? new Uint8Array();
    const used = { Font: new Set<string>(), XObject: new Set<string>() };
    for (let at = 0; at < data.length; at += PIECE) {
      const content = latin1(data.subarray(at, at + PIECE));
      // Only a picture within the content has reason for so many zeros.
      if (content.includes(WIPED) && !/\sID\s/.test(content)) throw wiped();
      for (const [, name, isFont] of content.matchAll(USES)) {
        if (name) used[isFont ? 'Font' : 'XObject'].add(name);
      }
    }
    for (const name of used.Font) {
      const font = this.#resource(scopes, 'Font', name);
      this.#once(font, () => this.#checkFont(font));
    }
    for (const name of used.XObject) {
      const form = this.#resource(scopes, 'XObject', name);
      if (this.#objects.resolve(form.get('Subtype')) !== 'Form' || depth > DEEPEST) continue;
      const own = this.#objects.dictionary(form.get('Resources'));
      this.#once(form, () => this.#checkContent(form, own ? [own, ...scopes] : scopes, depth + 1));
    }
  }

  #resource(scopes: readonly Dictionary[], kind: 'Font' | 'XObject', name: string): Dictionary {
    const objects = this.#objects;
    for (const scope of scopes) {
      const found = objects.dictionary(
        objects.dictionary(scope.get(kind))?.get(unescapeName(name)),
      );
      if (found) return found;
    }
    throw new Flaw(kind === 'Font' ? 'a font is missing' : 'a drawing or picture is missing');
  }

  /** A reference that leads nowhere has lost its object. */
  #part(owner: Dictionary, key: string): Value {
    const part = this.#objects.resolve(owner.get(key));
    if (!isStated(part) && owner.get(key) instanceof Reference)
      throw new Flaw('a font is incomplete');
    return part;
  }

  /** Besides the map to characters, the widths and shapes count: they decide on spaces and overprints. */
  #checkFont(font: Dictionary): void {
    const objects = this.#objects;
    for (const key of ['Encoding', 'Widths', 'W']) this.#part(font, key);
    if (this.#part(font, 'ToUnicode') instanceof Map) objects.data(font.get('ToUnicode'));
    const descriptor = this.#part(font, 'FontDescriptor');
    for (const key of ['FontFile', 'FontFile2', 'FontFile3']) {
      const program = descriptor instanceof Map && this.#part(descriptor, key);
      if (program instanceof Map) this.#once(program, () => objects.data(program));
    }
    if (objects.resolve(font.get('Subtype')) !== 'Type0') return;
    const descendant = objects.dictionary(objects.list(font.get('DescendantFonts'))[0]);
    if (!descendant) throw new Flaw('a font is incomplete');
    this.#once(descendant, () => this.#checkFont(descendant));
  }

  #once(object: Dictionary, check: () => void): void {
    if (!this.#checked.has(object)) {
      // A form may draw itself.
      this.#checked.set(object, undefined);
      this.#checked.set(object, flawIn(check));
    }
    const flaw = this.#checked.get(object);
    if (flaw !== undefined) throw new Flaw(flaw);
  }
}
