import { bytesIn, type View } from './view.ts';

/** Keeps the views that were used last, up to a size. The two newest always stay. */
export class ViewCache {
  readonly #views = new Map<unknown, View>();
  readonly #mostBytes: number;
  #bytes = 0;

  constructor(mostBytes: number) {
    this.#mostBytes = mostBytes;
  }

  get(key: unknown): View | undefined {
    const view = this.#views.get(key);
    if (view && this.#views.delete(key)) this.#views.set(key, view);
    return view;
  }

  put(key: unknown, view: View): void {
    this.#remove(key);
    this.#views.set(key, view);
    this.#bytes += bytesIn(view);
    for (const oldest of this.#views.keys()) {
      if (this.#bytes <= this.#mostBytes || this.#views.size <= 2) break;
      this.#remove(oldest);
    }
  }

  #remove(key: unknown): void {
    const view = this.#views.get(key);
    if (view && this.#views.delete(key)) this.#bytes -= bytesIn(view);
  }
}
