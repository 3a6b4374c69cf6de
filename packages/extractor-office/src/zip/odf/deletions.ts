import { damaged } from '../damaged.ts';
import { SKIP, type Element, type Scope } from '../xml.ts';

/** Tracked deletions. Their text is in the list of changes, or still in its place between two marks. */
export class Deletions {
  readonly #ids = new Set<string | undefined>();
  readonly #open = new Set<string | undefined>();
  #region: string | undefined;
  #isInList = false;

  get isInside(): boolean {
    return this.#open.size > 0;
  }

  /** Gives a scope for the elements that track changes, and none for others. */
  read(element: Element): Scope | undefined {
    switch (element.name) {
      case 'office:text':
        return {
          end: () => {
            if (this.isInside) throw damaged('a tracked deletion has no end');
          },
        };
      case 'text:tracked-changes':
        this.#isInList = true;
        return { end: () => (this.#isInList = false) };
      case 'text:changed-region':
        this.#region = element.attribute('text:id') ?? element.attribute('xml:id');
        return {};
      case 'text:deletion':
        this.#ids.add(this.#region);
        return SKIP;
      case 'text:change-start': {
        const id = element.attribute('text:change-id');
        if (this.#ids.has(id)) this.#open.add(id);
        return SKIP;
      }
      case 'text:change-end':
        this.#open.delete(element.attribute('text:change-id'));
        return SKIP;
      default:
        return this.#isInList ? SKIP : undefined;
    }
  }
}
