/** Each check throws an error that says what is wrong. */
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import type { EmbeddedMetadata, Extractor } from '@iscc-kit/registry';
import { damagedCopies, FOREIGN_FILES } from './inputs.ts';
import type { Sample } from './sample.ts';
import { detect, read, type Bench, type Result } from './trial.ts';

function expectSame(what: string, actual: unknown, expected: unknown): void {
  if (actual === expected) return;
  const [got = 'undefined', wanted = 'undefined'] = [actual, expected].map(
    (value): string | undefined => JSON.stringify(value),
  );
  let at = 0;
  while (at < got.length && got[at] === wanted[at]) at++;
  const start = Math.max(0, at - 30);
  const excerpt = (text: string) =>
    `${start > 0 ? '…' : ''}${text.slice(start, at + 50)}${text.length > at + 50 ? '…' : ''}`;
  throw new Error(`${what} is ${excerpt(got)}, and should be ${excerpt(wanted)}`);
}

function expectUnchanged(result: Result, first: Result): void {
  expectSame('the text', result.text, first.text);
  if (result.digest !== first.digest) throw new Error('the result differs from the first one');
}

const within = <T>(label: string, work: Promise<T>) =>
  work.catch((cause: unknown) => {
    throw new Error(`${label}: ${messageOf(cause)}`, { cause });
  });

export async function checkDeclarations(bench: Bench, { mediaTypes, extensions = {} }: Extractor) {
  for (const type of mediaTypes) {
    if (!/^[^\sA-Z/]+\/[^\sA-Z/]+$/.test(type))
      throw new Error(`"${type}" is no media type in lower case`);
  }
  for (const [extension, type] of Object.entries(extensions)) {
    if (!/^[^.A-Z]+$/.test(extension)) {
      throw new Error(`the extension "${extension}" must be in lower case and without a dot`);
    }
    if (!mediaTypes.includes(type)) throw new Error(`${type} is not among its mediaTypes`);
  }
  await bench.registry.requirements();
}

export async function checkForeignFiles(bench: Bench, { mediaTypes }: Extractor) {
  for (const { label, bytes, types } of FOREIGN_FILES) {
    const type = await within(label, detect(bench, { bytes }));
    if (type && mediaTypes.includes(type) && !types.test(type)) {
      throw new Error(`it takes ${label} for ${type}`);
    }
  }
}

/** `first` is what the extractor made of the sample in the easiest conditions. */
type SampleCheck = (bench: Bench, sample: Sample, first: Result) => Promise<void>;

const collapse = (text?: string) => text?.replace(/\s+/g, ' ').trim();

/** These two codes put the blame on the plugin and on the caller, and not on the file. */
function passRefusal(error: unknown): void {
  if (!(error instanceof IsccError) || /^(?:PLUGIN_FAILED|INVALID_ARGUMENT)$/.test(error.code)) {
    throw new Error(
      `${messageOf(error)} (refuse a bad file with an IsccError, such as FILE_DAMAGED)`,
    );
  }
}

export const SAMPLE_CHECKS: Record<string, SampleCheck> = {
  async detection(bench, sample, first) {
    const detected = await detect(bench, sample);
    expectSame('the media type', detected && (first.mediaType ?? detected), sample.mediaType);
  },

  async result(_, { text, metadata = {} }, first) {
    if (text !== undefined) expectSame('the text', collapse(first.text), collapse(text));
    for (const key of Object.keys(metadata) as (keyof EmbeddedMetadata)[]) {
      expectSame(`metadata.${key}`, first.metadata?.[key], metadata[key]);
    }
  },

  async repetition(bench, sample, first) {
    expectUnchanged(await read(bench, sample), first);
  },

  async 'stream pieces'(bench, sample, first) {
    // Odd sizes cut through characters of several bytes.
    for (const pieceSize of [Math.floor(sample.bytes.length / 8192) * 2 + 1, 1021]) {
      const result = read(bench, sample, { pieceSize });
      await within(
        `in pieces of ${pieceSize}`,
        result.then((one) => expectUnchanged(one, first)),
      );
    }
  },

  async 'reused buffers'(bench, sample, first) {
    expectUnchanged(await read(bench, sample, { reuse: true }), first);
    const pieceSize = Math.ceil(sample.bytes.length / 5);
    const kept = await read(bench, sample, { pieceSize });
    expectUnchanged(await read(bench, sample, { pieceSize, reuse: true }), kept);
  },

  async damage(bench, sample) {
    for (const [label, bytes] of damagedCopies(sample.bytes)) {
      await within(label, detect(bench, { ...sample, bytes }).catch(passRefusal));
      await within(label, read(bench, { ...sample, bytes }).catch(passRefusal));
    }
  },

  async abort(bench, sample, first) {
    for (const readsAllowed of [0, 1]) {
      const controller = new AbortController();
      const { signal } = controller;
      const abort = () => controller.abort(new IsccError('ABORTED', 'The work was aborted.'));
      if (readsAllowed === 0) abort();
      let reads = 0;
      const beforeRead = () => {
        if (++reads > readsAllowed) abort();
        signal.throwIfAborted();
      };
      const result = await read(bench, sample, { signal, beforeRead }).catch((error: unknown) => {
        if (error instanceof IsccError && error.code === 'ABORTED') return first;
        throw new Error(`it should pass the abort on, and threw: ${messageOf(error)}`);
      });
      if (result.digest !== first.digest)
        throw new Error('it hid the abort and gave another result');
    }
  },
};

export async function checkConcurrency(bench: Bench, results: ReadonlyMap<Sample, Result>) {
  const runs = [...results, ...results].map(([sample, first]) =>
    within(
      sample.name,
      read(bench, sample).then((result) => expectUnchanged(result, first)),
    ),
  );
  await Promise.allSettled(runs);
  await Promise.all(runs);
}
