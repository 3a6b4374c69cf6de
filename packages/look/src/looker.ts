import type { ReadOptions, Source } from 'iscc-kit';
import { other, unchecked, type Difference, type Look } from './difference.ts';
import { compareExtras } from './extras.ts';
import { areSamePictures, describePictures, type Picture } from './picture/index.ts';
import { compareFootage, compareSounds } from './recording/index.ts';
import { Shelf } from './shelf.ts';
import { areAlignedAlike } from './text/alignment.ts';
import { changedWords } from './text/changes.ts';
import { areSameTexts } from './text/equal.ts';
import { coarseOf, viewOf, type Plugins, type View } from './view.ts';

const COARSE_BYTES = 2 ** 28;
const FINE_BYTES = 2 ** 26;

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

const isBlank = ({ shown, extras }: View) =>
  shown?.mode === 'text' &&
  shown.text.trim() === '' &&
  !extras.some(({ kind }) => kind === 'picture');

/** The readers of other formats make whitespace of their own. */
const isPlain = ({ mediaType }: View) =>
  mediaType === 'text/plain' || mediaType === 'text/tab-separated-values';

type Finding = Pick<Look, 'isRelated' | 'differences'>;

/** Stands for the differences where the caller only asks whether there are any. */
const SOME: Finding = { differences: [other('other content')] };

/** Looks at pairs of files, and keeps the last ones at hand. They must not change meanwhile. */
export class Looker {
  readonly #kit: Plugins;
  readonly #options: ReadOptions;
  readonly #coarse = new Shelf(COARSE_BYTES);
  readonly #fine = new Shelf(FINE_BYTES);

  constructor(kit: Plugins, options: ReadOptions) {
    this.#kit = kit;
    this.#options = options;
  }

  async #read(subject: Subject): Promise<[coarse: View, fine: View]> {
    const fine = await viewOf(this.#kit, subject.source, readingOf(subject, this.#options));
    const coarse = coarseOf(fine);
    this.#coarse.put(keyOf(subject), coarse);
    if (coarse !== fine) this.#fine.put(keyOf(subject), fine);
    return [coarse, fine];
  }

  async view(subject: Subject): Promise<View> {
    return this.#coarse.get(keyOf(subject)) ?? (await this.#read(subject))[0];
  }

  async #finePicture(subject: Subject, coarse: Picture): Promise<Picture> {
    if (coarse.width === coarse.full.width && coarse.height === coarse.full.height) return coarse;
    return pictureIn(this.#fine.get(keyOf(subject)) ?? (await this.#read(subject))[1]);
  }

  /** Small print is lost at the size of a first look, so what passes that is seen again in detail. */
  async #comparePictures(
    subjects: [Subject, Subject],
    [a, b]: [Picture, Picture],
    inWords: boolean,
  ): Promise<Finding> {
    if (!areSamePictures(a, b)) return inWords ? describePictures(a, b) : SOME;
    const fine = [
      await this.#finePicture(subjects[0], a),
      await this.#finePicture(subjects[1], b),
    ] as const;
    const hasMore = fine[0] !== a && fine[1] !== b;
    if (!hasMore || areSamePictures(...fine)) return { differences: [] };
    return inWords ? describePictures(...fine) : SOME;
  }

  async #compareShown(
    subjects: [Subject, Subject],
    views: [View, View],
    inWords: boolean,
  ): Promise<Finding> {
    const [{ shown: a }, { shown: b }] = views;
    if (!a || !b) return { differences: [] };
    if (a.mode === 'image' && b.mode === 'image')
      return this.#comparePictures(subjects, [a.picture, b.picture], inWords);
    if (a.mode === 'audio' && b.mode === 'audio')
      return { differences: compareSounds(a.fingerprint, b.fingerprint) };
    if (a.mode === 'video' && b.mode === 'video')
      return { differences: compareFootage(a.frames, b.frames) };
    if (a.mode !== 'text' || b.mode !== 'text')
      return { differences: [other(`${b.mode}, not ${a.mode}`)] };
    if (!areSameTexts(a.text, b.text))
      return inWords ? { differences: changedWords(a.text, b.text) } : SOME;
    const isMisplaced = views.every(isPlain) && !areAlignedAlike(a.text, b.text);
    return { differences: isMisplaced ? [other('other columns or indentation')] : [] };
  }

  /** With `inWords` false it stops at the first difference, and doesn't say what that is. */
  async compare(first: Subject, second: Subject, inWords = true): Promise<Look> {
    const [a, b] = [await this.view(first), await this.view(second)];
    const found = await this.#compareShown([first, second], [a, b], inWords);
    const differences: Difference[] = [...found.differences];
    const doubt =
      a.doubt ?? b.doubt ?? (isBlank(a) ? 'a file shows neither text nor a picture' : undefined);
    if (!doubt && (inWords || differences.length === 0)) {
      const { limits, signal } = this.#options;
      differences.push(
        ...(await compareExtras(a, b, (bytes) => viewOf(this.#kit, bytes, { limits, signal }))),
      );
    }
    if (doubt && differences.length === 0) {
      differences.push(unchecked(`not confirmed, as ${doubt}`));
    }
    return { ...found, isSame: differences.length === 0, differences };
  }
}
