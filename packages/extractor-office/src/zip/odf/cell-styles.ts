import { SKIP, type Element, type Rule, type Scope } from '../xml.ts';
import { formatCode, startDataStyle, type DataStyle } from './data-styles.ts';

/** Styles may inherit in a circle. */
const LONGEST_ANCESTRY = 32;

/** The number format of each cell style. */
export class CellStyles {
  /** Why some styles could not be read. That matters only once a cell needs one. */
  failure: Error | undefined;
  readonly #cellStyles = new Map<string | undefined, Element>();
  readonly #dataStyles = new Map<string, DataStyle>();
  #inDataStyle: Rule | undefined;

  #read(element: Element): Scope {
    if (this.#inDataStyle) return this.#inDataStyle(element) ?? SKIP;
    const name = element.attribute('style:name') ?? '';
    if (element.attribute('style:family') === 'table-cell' && element.name === 'style:style') {
      this.#cellStyles.set(name, element);
    }
    if (!element.name.startsWith('number:')) return SKIP;
    const [style, rule] = startDataStyle(element);
    this.#dataStyles.set(name, style);
    this.#inDataStyle = rule;
    return { end: () => (this.#inDataStyle = undefined) };
  }

  /** The format code that a style has or inherits. */
  codeOf(name: string | undefined): string | undefined {
    if (this.failure && name !== undefined) throw this.failure;
    let style = this.#cellStyles.get(name);
    for (let step = 0; style && step < LONGEST_ANCESTRY; step++) {
      const data = this.#dataStyles.get(style.attribute('style:data-style-name') ?? '');
      if (data) return formatCode(data, this.#dataStyles);
      style = this.#cellStyles.get(style.attribute('style:parent-style-name'));
    }
    return undefined;
  }

  /** Reads the styles of a part, and leaves its other elements to `rule`. */
  around(rule: Rule): Rule {
    let isInside = false;
    return (element) => {
      if (isInside) return this.#read(element);
      if (!/^office:(?:automatic-)?styles$/.test(element.name)) return rule(element);
      isInside = true;
      return { end: () => (isInside = false) };
    };
  }
}
