/** The page's state: the visitor's files, and how far each has come. */
import { IsccError } from '@iscc-kit/codec';
import type { IsccRecord } from 'iscc-kit';
import type { Input, PageEdition, Reading, Report } from './work/messages.ts';
import { submit } from './work/pool.ts';

export type Status =
  | { is: 'waiting' | 'cancelled' }
  | { is: 'working'; percent: number }
  | { is: 'failed'; reason: string }
  | { is: 'done'; reading: Reading; record: IsccRecord; titleError?: string };

export interface Item extends Input {
  readonly id: number;
  /** What the visitor typed. If it is empty, the file's own title counts. */
  title?: string;
  status: Status;
  stop?: () => void;
}

export class Shelf {
  edition: PageEdition = 'iso';
  /** The newest first. */
  items: Item[] = [];
  /** The last event, for screen readers. */
  news = '';
  onChange = () => {};
  #lastId = 0;

  add(inputs: readonly Input[]) {
    const added = inputs.map((input): Item => {
      return { ...input, id: ++this.#lastId, status: { is: 'waiting' } };
    });
    this.items = [...added, ...this.items];
    for (const item of added) this.start(item);
  }

  start(item: Item) {
    item.stop?.();
    const order = { file: item.file, typed: item.typed, edition: this.edition };
    item.stop = submit(order, (report) => this.#take(item, report));
    this.#set(item, { is: 'waiting' }, `Reading ${item.file.name}.`);
  }

  cancel(item: Item) {
    item.stop?.();
    this.#set(item, { is: 'cancelled' }, `Cancelled ${item.file.name}.`);
  }

  remove(items: readonly Item[]) {
    for (const item of items) item.stop?.();
    this.items = this.items.filter((item) => !items.includes(item));
    this.announce(`Removed ${items.length === 1 ? items[0]!.file.name : 'all files'}.`);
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
    this.announce(news);
  }

  #take(item: Item, report: Report) {
    const { name } = item.file;
    if ('progress' in report) this.#set(item, { is: 'working', percent: report.progress });
    else if ('failure' in report) {
      this.#set(item, { is: 'failed', reason: report.failure }, `${name} could not be read.`);
    } else {
      const outcome = report.reading.damage ? 'has only Data and Instance' : 'is identified';
      void this.#finish(item, report.reading, `${name} ${outcome}.`);
    }
  }

  async #finish(item: Item, reading: Reading, news?: string) {
    const { title, stop } = item;
    const status: Status = { is: 'done', reading, record: reading.record };
    if (title?.trim()) {
      try {
        const { retitle } = await import('./work/retitle.ts');
        status.record = await retitle(reading, title);
      } catch (error) {
        const isBlank = error instanceof IsccError && error.code === 'INVALID_ARGUMENT';
        const reason = isBlank ? 'A title needs a visible character.' : String(error);
        status.titleError = `${reason} The code still has the file’s own title.`;
      }
    }
    const isCurrent = item.title === title && item.stop === stop && item.status.is !== 'cancelled';
    if (isCurrent) this.#set(item, status, news);
  }
}
