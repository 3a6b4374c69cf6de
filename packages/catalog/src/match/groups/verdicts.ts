import type { Advantage } from '@iscc-kit/look';
import type { Judge } from './asking.ts';
import type { Version } from './version.ts';

/** Whether nothing is lost if `keeper` stays, and a file goes that has these advantages over it. */
export const mayReplace = (keeper: Version, advantages: readonly Advantage[] | undefined) =>
  !keeper.files[0].isTransient && advantages?.length === 0;

/** What the looks at pairs of versions say about keeping them. Each pair is looked at once. */
export class Verdicts {
  readonly #judge: Judge;
  readonly #looks = new Map<string, ReturnType<Judge>>();

  constructor(judge: Judge) {
    this.#judge = judge;
  }

  /** What `one` has that `other` lacks. Undefined if their content isn't the same. */
  async advantagesOf(one: Version, other: Version): Promise<readonly Advantage[] | undefined> {
    const [a, b] = one.place < other.place ? [one, other] : [other, one];
    const key = `${a.place} ${b.place}`;
    if (!this.#looks.has(key)) this.#looks.set(key, this.#judge('same', a.files[0], b.files[0]));
    const { isSame, advantages } = await this.#looks.get(key)!;
    return isSame ? (advantages?.[one === a ? 'a' : 'b'] ?? []) : undefined;
  }

  async mayReplace(keeper: Version, copy: Version): Promise<boolean> {
    return mayReplace(keeper, await this.advantagesOf(copy, keeper));
  }

  /** Whether `keeper` may replace `copy`, and wins the tie if `copy` may replace it too. */
  async isPreferred(keeper: Version, copy: Version): Promise<boolean> {
    if (!(await this.mayReplace(keeper, copy))) return false;
    return keeper.place < copy.place || !(await this.mayReplace(copy, keeper));
  }
}
