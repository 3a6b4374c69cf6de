/** One run of an extractor on one file, as the facade would do it. */
import { createHash } from 'node:crypto';
import { DEFAULT_LIMITS, stringsOf } from '@iscc-kit/registry';
import type { Extraction, InputFile, Registry, TextContent } from '@iscc-kit/registry';
import { callMembers } from './members.ts';
import type { Sample } from './sample.ts';
import { trialFile, type Conditions } from './trial-file.ts';

export interface Bench {
  readonly registry: Registry;
  /** How long one run may take. */
  readonly seconds: number;
}

export interface Result extends Pick<Extraction, 'metadata' | 'mediaType'> {
  readonly text?: string;
  /** Equal for equal results. */
  readonly digest: string;
}

export async function withFile<T>(
  { seconds }: Bench,
  { name, bytes }: { name?: string; bytes: Uint8Array },
  conditions: Conditions,
  work: (file: InputFile) => Promise<T>,
): Promise<T> {
  const trial = trialFile(name, bytes, conditions);
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<never>((_, reject) => {
    const error = new Error(`it gave no answer in ${seconds} s`);
    timer = setTimeout(() => reject(error), Math.min(seconds * 1000, 2 ** 31 - 1));
  });
  try {
    const result = await Promise.race([work(trial.file), tooLate]);
    if (!(await trial.isUntouched())) throw new Error('it wrote to its input, or transferred it');
    return result;
  } finally {
    clearTimeout(timer);
    await trial.close();
  }
}

async function wholeText(content: TextContent): Promise<string> {
  let whole = '';
  for await (const piece of stringsOf(content)) whole += piece;
  return whole;
}

function hashIfArray(value: unknown): unknown {
  if (!ArrayBuffer.isView(value)) return value;
  const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return createHash('sha256').update(bytes).digest('hex');
}

/** It replaces an object's fields, since `JSON.stringify` would spell out a Buffer before a replacer sees it. */
function hashArrays(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(hashIfArray);
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, hashIfArray(field)]));
}

const digestOf = (value: unknown) => JSON.stringify([value], hashArrays);

export const detect = (bench: Bench, file: { name?: string; bytes: Uint8Array }) =>
  withFile(bench, file, {}, (input) => bench.registry.detect(input));

export async function read(
  bench: Bench,
  sample: Sample,
  conditions: Conditions & { signal?: AbortSignal } = {},
): Promise<Result> {
  const { mediaType, encoding } = sample;
  const ended = new AbortController();
  const { signal = ended.signal } = conditions;
  const options = { mediaType, encoding, edition: 'iso', limits: DEFAULT_LIMITS, signal } as const;
  return withFile(bench, sample, conditions, async (file) => {
    const result = await bench.registry.extract(file, options);
    if (!result) throw new Error(`${mediaType} is not among its mediaTypes`);
    const { content, metadata } = result;
    const text = content?.mode === 'text' ? await wholeText(content) : undefined;
    const members = await callMembers(result, digestOf);
    const digest = digestOf({ ...result, ...members, content: text ?? content });
    return { text, metadata, mediaType: result.mediaType, digest };
  }).finally(() => ended.abort());
}
