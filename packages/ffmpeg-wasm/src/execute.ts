/** One run of a program, inside a worker. Each has a new instance, since ffmpeg leaves its globals changed. */
import { messageOf } from '@iscc-kit/codec/check';
import { type Input, readingAhead } from './input.ts';
import { INPUT_PATH, type Order, type Report } from './messages.ts';

type Transfer = (
  stream: unknown,
  heap: Int8Array,
  at: number,
  length: number,
  position: number,
) => number;

interface Operable {
  stream_ops: { read?: Transfer; write?: Transfer };
}

interface Core extends Record<'_ffmpeg' | '_ffprobe', (count: number, args: number) => number> {
  /** Emscripten's file system. It is all in memory, so nothing of the machine is within reach. */
  readonly FS: {
    create(path: string): Operable & { usedBytes: number };
    getStream(descriptor: number): Operable;
    analyzePath(path: string): { exists: boolean };
    readFile(path: string): Uint8Array;
  };
  readonly HEAPU8: Uint8Array;
  /** The status with which the program has ended, or −1. */
  readonly ret: number;
  stringsToPtr(strings: string[]): number;
}

type CreateCore = (options: {
  instantiateWasm(imports: WebAssembly.Imports, done: (one: WebAssembly.Instance) => void): object;
}) => Promise<Core>;

export interface Surroundings {
  /** Gives the default export of `@ffmpeg/core`. */
  readonly loadCore: () => Promise<unknown>;
  open(input: Order['input']): Input;
  readonly post: (report: Report) => void;
}

const REPORT_BYTES = 2 ** 16;
const LONGEST_BACKLOG = 16;
/** Without shared memory the program can't wait, so all of its output may pile up. */
const MOST_UNPACED_BYTES = 2 ** 29;

class Unreadable extends Error {}

function reading<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new Unreadable(messageOf(error));
  }
}

/** Has what is written to `stream` sent in pieces. Gives a function that sends the rest. */
function capture(stream: Operable, send: (bytes: Uint8Array) => void): () => void {
  const held = new Uint8Array(REPORT_BYTES);
  let length = 0;
  const flush = () => {
    if (length > 0) send(held.slice(0, length));
    length = 0;
  };
  stream.stream_ops = {
    write(_, heap, start, count) {
      for (let at = start; at < start + count;) {
        const piece = heap.subarray(at, Math.min(start + count, at + held.length - length));
        held.set(piece, length);
        at += piece.length;
        if ((length += piece.length) === held.length) flush();
      }
      return count;
    },
  };
  return flush;
}

function mount(core: Core, input: Input, report: Surroundings['post']): void {
  const read = readingAhead(input, (done) => report({ is: 'progress', done, total: input.size }));
  const file = core.FS.create(INPUT_PATH);
  file.usedBytes = input.size;
  file.stream_ops = {
    ...file.stream_ops,
    read(_, heap, at, length, position) {
      const bytes = reading(() => read(position, length));
      heap.set(bytes, at);
      return bytes.length;
    },
  };
}

function statusOf(core: Core, { program, args }: Order): number {
  try {
    return core[`_${program}`](args.length + 1, core.stringsToPtr([program, ...args]));
  } catch (error) {
    const { name, status } = error as { name?: string; status: number };
    if (name === 'ExitStatus') return status;
    // In this build, ffmpeg's own way to end notes the status and aborts.
    if (core.ret === -1 || !messageOf(error).startsWith('Aborted')) throw error;
    return core.ret;
  }
}

async function run(order: Order, input: Input, { loadCore, post }: Surroundings): Promise<Report> {
  const { module, backlog, writes, isPaced } = order;
  let sent = 0;
  function report(message: Report): void {
    if (message.is === 'output') sent += message.bytes.length;
    if (isPaced && !backlog && sent > MOST_UNPACED_BYTES)
      throw new Error('so much output needs a page that is cross-origin isolated');
    const waiting = backlog ? Atomics.add(backlog, 0, 1) + 1 : 0;
    post(message);
    if (waiting >= LONGEST_BACKLOG) Atomics.wait(backlog!, 0, waiting);
  }

  const createCore = (await loadCore()) as CreateCore;
  const core = await createCore({
    instantiateWasm(imports, done) {
      done(new WebAssembly.Instance(module, imports));
      return {};
    },
  });
  mount(core, input, report);
  const flushes = (['output', 'log'] as const).map((is, index) =>
    capture(core.FS.getStream(index + 1), (bytes) => report({ is, bytes })),
  );
  try {
    const status = statusOf(core, order);
    const isWritten = writes !== undefined && core.FS.analyzePath(writes).exists;
    const outcome = { status, written: isWritten ? core.FS.readFile(writes) : undefined };
    return { is: 'ended', outcome, memoryBytes: core.HEAPU8.length };
  } finally {
    for (const flush of flushes) flush();
  }
}

export async function execute(order: Order, surroundings: Surroundings): Promise<void> {
  let input: Input | undefined;
  const last = await (async () => {
    input = reading(() => surroundings.open(order.input));
    return run(order, input, surroundings);
  })().catch((error: unknown): Report => {
    return { is: error instanceof Unreadable ? 'unreadable' : 'crashed', reason: messageOf(error) };
  });
  input?.close?.();
  surroundings.post(last);
}
