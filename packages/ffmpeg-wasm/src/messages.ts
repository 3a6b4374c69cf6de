/** What the caller's thread and a worker tell each other. */
import type { Command, Outcome } from './contract.ts';

export const INPUT_PATH = '/input';

export interface Order extends Pick<Command, 'program' | 'args' | 'input' | 'writes'> {
  readonly module: WebAssembly.Module;
  /** Counts the reports that are not yet dealt with. A page has shared memory only if it is isolated. */
  readonly backlog?: Int32Array;
  /** Whether the caller may fall behind the output. */
  readonly isPaced: boolean;
}

export type Report =
  | { readonly is: 'output' | 'log'; readonly bytes: Uint8Array }
  | { readonly is: 'progress'; readonly done: number; readonly total: number }
  | { readonly is: 'ended'; readonly outcome: Outcome; readonly memoryBytes: number }
  | { readonly is: 'unloaded' }
  | { readonly is: 'crashed' | 'unreadable'; readonly reason: string };

export interface Thread {
  /** Has it carry out an order. Until `rest` is called, it keeps the process alive. */
  send(order: Order, onReport: (report: Report) => void): void;
  rest(): void;
  stop(): void;
}
