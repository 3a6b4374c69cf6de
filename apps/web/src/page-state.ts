/** The page's state: the visitor's files, and how far each has come. */
import { IsccError, parse } from '@iscc-kit/codec';
import type { IsccRecord } from 'iscc-kit';
import type { Input, Inside, PageEdition, ReadResult, Report, Step } from './work/messages.ts';
import { submit } from './work/pool.ts';
import { reasonForVisitors } from './problems.ts';
import { counted } from './wording.ts';

export type Status =
  | { is: 'waiting' | 'cancelled' }
  | ({ is: 'working' } & Step)
  | { is: 'failed'; reason: string }
  | { is: 'done'; reading: ReadResult; record: IsccRecord; titleError?: string };

export interface Item extends Input {
  readonly id: number;
  /** What the visitor typed. If it is empty, the file's own title counts. */
  title?: string;
  status: Status;
  /** Once the visitor has looked inside it. */
  inside?: Inside | undefined;
  stop?: () => void;
}

export type ReadItem = Item & { status: { is: 'done' } };

export const isRead = (item: Item): item is ReadItem => item.status.is === 'done';
export const isBusy = ({ status }: Item) => status.is === 'waiting' || status.is === 'working';

/** `v1` has no Content-Code for a recording, though it is read and can be looked at. */
export const isContentRead = ({ record: { edition, mode, units } }: ReadResult) =>
  units.some((unit) => parse(unit).mainType === 'CONTENT') ||
  (edition === 'v1' && (mode === 'audio' || mode === 'video'));

/** What a worker needs of an item. */
export const inputOf = ({ file, path, typed }: Input): Input => ({ file, path, typed });

const BY_NAME = new Intl.Collator('en', { numeric: true });

/** A browser tells only a file's name, size and time, and its path from the folder that was added. */
const traitsOf = ({ file }: Input) => [file.name, file.size, file.lastModified].join('\0');
const folderOf = ({ path }: Input) => `/${path.replace(/[^/]*$/, '')}`;

/** For two with equal traits. One may have come by itself, or with an inner folder. */
const mayBeOneFile = (a: Input, b: Input) =>
  folderOf(a).endsWith(folderOf(b)) || folderOf(b).endsWith(folderOf(a));

export class PageState {
  edition: PageEdition = 'iso';
  /** The newest first. */
  items: Item[] = [];
  /** The two files that are compared. */
  pair?: readonly [Item, Item];
  /** The last event, for screen readers. */
  news = '';
  /** Whether the decoder for audio and video has been asked for. */
  hasDecoder = false;
  onChange = () => {};
  #lastId = 0;
  #lastAdded: readonly Item[] = [];

  /** Without those that may be on the page already. Two single files are always compared, as they may be twins. */
  newAmong(inputs: readonly Input[]): readonly Input[] {
    const all = [...inputs, ...this.items];
    if (all.length <= 2 && all.every((one) => folderOf(one) === '/')) return inputs;
    const known = new Map(this.items.map((item) => [traitsOf(item), [] as Item[]]));
    for (const item of this.items) known.get(traitsOf(item))!.push(item);
    return inputs.filter(
      (input) => !known.get(traitsOf(input))?.some((item) => mayBeOneFile(input, item)),
    );
  }

  add(inputs: readonly Input[]) {
    const paths = new Set(this.items.map(({ path }) => path));
    // A folder gives its files in any order. Two keep theirs, as it says which is compared with which.
    const ordered =
      inputs.length > 2 ? inputs.toSorted((a, b) => BY_NAME.compare(a.path, b.path)) : inputs;
    const added = ordered.map((input): Item => {
      let { path } = input;
      for (let count = 2; paths.has(path); count++) path = `${input.path} (${count})`;
      paths.add(path);
      return { ...input, path, id: ++this.#lastId, status: { is: 'waiting' } };
    });
    // Two files are compared if they come together or one after the other. Many are grouped.
    const earlier = this.#lastAdded.length > 2 ? [] : this.items.slice(0, 1);
    const [a, b, third] = added.length === 1 ? [...earlier, ...added] : added;
    this.pair = a && b && !third ? [a, b] : undefined;
    this.#lastAdded = added;
    this.items = [...added, ...this.items];
    for (const item of added) this.start(item);
  }

  start(item: Item) {
    item.stop?.();
    item.inside = undefined;
    const order = { task: 'read', input: inputOf(item), edition: this.edition } as const;
    item.stop = submit(order, (report) => this.#take(item, report));
    this.#set(item, { is: 'waiting' }, `Reading ${item.path}.`);
  }

  cancel(item: Item) {
    item.stop?.();
    this.#set(item, { is: 'cancelled' }, `Cancelled ${item.path}.`);
  }

  remove(items: readonly Item[]) {
    for (const item of items) item.stop?.();
    this.items = this.items.filter((item) => !items.includes(item));
    if (this.pair?.some((item) => items.includes(item))) this.pair = undefined;
    const [newer, older, third] = this.items;
    if (newer && older && !third) this.pair ??= [older, newer];
    if (!third) this.#lastAdded = [];
    this.announce(`Removed ${items.length === 1 ? items[0]!.path : 'all files'}.`);
  }

  setPair(pair: PageState['pair']) {
    this.pair = pair;
    this.onChange();
  }

  setInside(item: Item, inside: Inside) {
    item.inside = inside;
    this.announce(`${item.path} has ${counted(inside.parts.length, 'part')}.`);
  }

  setEdition(edition: PageEdition) {
    this.edition = edition;
    for (const item of this.items) if (item.status.is !== 'cancelled') this.start(item);
    this.onChange();
  }

  setTitle(item: Item, title: string) {
    item.title = title;
    this.onChange();
    if (item.status.is === 'done') void this.#finish(item, item.status.reading);
  }

  announce(news: string) {
    this.news = news;
    this.onChange();
  }

  #set(item: Item, status: Status, news = this.news) {
    item.status = status;
    // Among many files, the count of those that are read is news enough.
    this.announce(this.#lastAdded.length > 2 ? this.news : news);
  }

  #take(item: Item, report: Report<'read'>) {
    const name = item.path;
    if ('step' in report) {
      this.hasDecoder ||= report.step.phase !== 'bytes';
      this.#set(item, { is: 'working', ...report.step });
    } else if ('failure' in report) {
      this.#set(item, { is: 'failed', reason: report.failure }, `${name} could not be read.`);
    } else {
      const outcome = report.result.damage ? 'has only Data and Instance' : 'is identified';
      void this.#finish(item, report.result, `${name} ${outcome}.`);
    }
  }

  async #finish(item: Item, reading: ReadResult, news?: string) {
    const { title, stop } = item;
    const status: Status = { is: 'done', reading, record: reading.record };
    if (title?.trim()) {
      try {
        const { retitle } = await import('./work/retitle.ts');
        status.record = await retitle(reading.record, title);
      } catch (error) {
        const isBlank = error instanceof IsccError && error.code === 'INVALID_ARGUMENT';
        const reason = isBlank ? 'A title needs a visible character.' : reasonForVisitors(error);
        status.titleError = `${reason} The code still has the file’s own title.`;
      }
    }
    const isCurrent = item.title === title && item.stop === stop && item.status.is !== 'cancelled';
    if (isCurrent) this.#set(item, status, news);
  }
}
