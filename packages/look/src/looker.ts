import { withExtraction, type Kit, type ReadOptions, type Source } from 'iscc-kit';
import { joinAdvantages, NO_ADVANTAGES, other, unchecked } from './difference.ts';
import type { Finding, Look } from './difference.ts';
import { compareExtras } from './extras.ts';
import { comparePictures } from './picture/compare.ts';
import { isWhole, type Picture } from './picture/picture.ts';
import { compareRecordings } from './recording/compare.ts';
import { ViewCache } from './view-cache.ts';
import type { Reopen } from './side.ts';
import { compareTexts } from './text/compare.ts';
import { compareTraits } from './traits.ts';
import { coarseOf, doubtAfter, viewIn, type Holdings, type View } from './view.ts';
import { digestOf } from './digest.ts';

const COARSE_BYTES = 2 ** 28;
const FINE_BYTES = 2 ** 26;
/** A search for duplicates holds the changes of all its pairs at once. */
const MOST_CHANGES = 100;

/** A file, with what is special about reading it. Its source must be one that can be read again. */
export interface Subject {
  readonly source: Source;
  readonly filename?: string;
  /** These two hold for this file, in place of the options of the same names. */
  readonly mediaType?: string;
  readonly encoding?: string;
}

export const readingOf = (subject: Subject, options: ReadOptions): ReadOptions => ({
  ...options,
  filename: subject.filename,
  mediaType: subject.mediaType ?? options.mediaType,
  encoding: subject.encoding ?? options.encoding,
});

const keyOf = ({ source }: Subject) => (source instanceof URL ? source.href : source);
const pictureIn = ({ shown }: View) => (shown as { picture: Picture }).picture;

/** Looks at pairs of files, and keeps the last ones at hand. They must not change meanwhile. */
export class Looker {
  readonly #kit: Pick<Kit, 'plugins'>;
  readonly #options: ReadOptions;
  readonly #mostChanges: number;
  readonly #coarse = new ViewCache(COARSE_BYTES);
  readonly #fine = new ViewCache(FINE_BYTES);

  constructor(kit: Pick<Kit, 'plugins'>, options: ReadOptions, mostChanges = MOST_CHANGES) {
    this.#kit = kit;
    this.#mostChanges = mostChanges;
    // An edition or a profile says how codes are made. What two files hold is the same under each.
    this.#options = { ...options, edition: 'iso', profile: 'default' };
  }

  #opener(subject: Subject): Reopen {
    const reading = readingOf(subject, this.#options);
    return (use, options) =>
      withExtraction(this.#kit, subject.source, reading, (extraction) => use(extraction), options);
  }

  async #read(subject: Subject): Promise<[coarse: View, fine: View]> {
    const fine = await this.#opener(subject)(viewIn);
    const coarse = coarseOf(fine);
    this.#coarse.put(keyOf(subject), coarse);
    if (coarse !== fine) this.#fine.put(keyOf(subject), fine);
    return [coarse, fine];
  }

  async #view(subject: Subject): Promise<View> {
    return this.#coarse.get(keyOf(subject)) ?? (await this.#read(subject))[0];
  }

  async #holdings(subject: Subject, view: View): Promise<Holdings> {
    if (view.holdings) return view.holdings;
    const { holdings, doubt } = await this.#opener(subject)((one) => viewIn(one, true));
    return (view.holdings = holdings ?? { doubt });
  }

  async #finePicture(subject: Subject, coarse: Picture): Promise<Picture> {
    if (isWhole(coarse)) return coarse;
    return pictureIn(this.#fine.get(keyOf(subject)) ?? (await this.#read(subject))[1]);
  }

  async #compareContent(
    subjects: [Subject, Subject],
    views: [View, View],
    inWords: boolean,
  ): Promise<Finding> {
    const [{ shown: a }, { shown: b }] = views;
    if (!a || !b) return { differences: [] };
    const side = <Shown>(at: 0 | 1, shown: Shown) => ({
      ...shown,
      mediaType: views[at].mediaType,
      ...views[at].holdings,
      reopen: this.#opener(subjects[at]),
    });
    if (a.mode === 'text' && b.mode === 'text')
      return compareTexts(side(0, a), side(1, b), inWords ? this.#mostChanges : 0);
    if ((a.mode === 'audio' && b.mode === 'audio') || (a.mode === 'video' && b.mode === 'video')) {
      return compareRecordings(side(0, a), side(1, b)).catch((error: unknown) => ({
        differences: [unchecked(doubtAfter(error))],
      }));
    }
    if (a.mode !== 'image' || b.mode !== 'image')
      return { differences: [other(`${b.mode}, not ${a.mode}`)] };
    return comparePictures(
      { ...side(0, a), fine: () => this.#finePicture(subjects[0], a.picture) },
      { ...side(1, b), fine: () => this.#finePicture(subjects[1], b.picture) },
      inWords,
    );
  }

  /** Equal for any two texts that `compare` finds the same. Other content has none. */
  async digestOf(subject: Subject): Promise<string | undefined> {
    const { shown, mediaType } = await this.#view(subject);
    return shown?.mode === 'text' ? digestOf([mediaType, ...shown.blocks].join(' ')) : undefined;
  }

  /** With `inWords` false it stops at the first difference, and doesn't say what that is. */
  async compare(first: Subject, second: Subject, inWords = true): Promise<Look> {
    const [a, b] = [await this.#view(first), await this.#view(second)];
    const { advantages = NO_ADVANTAGES, ...found } = await this.#compareContent(
      [first, second],
      [a, b],
      inWords,
    );
    const notSame = (differences: Look['differences']) => ({
      ...found,
      isSame: false,
      differences,
    });
    if (found.differences.length > 0) return notSame(found.differences);
    const doubt = a.doubt ?? b.doubt;
    if (doubt) return { isSame: false, differences: [unchecked(doubt)] };

    const [own, others] = [await this.#holdings(first, a), await this.#holdings(second, b)];
    if (!own.extras || !others.extras) return notSame([unchecked((own.doubt ?? others.doubt)!)]);
    const differences = compareExtras(own.extras, others.extras);
    if (differences.length > 0) return notSame(differences);

    // Two documents that have come this far are equal in all but harmless things.
    const stated =
      a.shown?.mode === 'text' ? NO_ADVANTAGES : compareTraits(own.traits, others.traits);
    return { isSame: true, differences: [], advantages: joinAdvantages([advantages, stated]) };
  }
}
