import {
  checkArray,
  checkBytes,
  checkObject,
  checkString,
  invalidArgument,
} from '@iscc-kit/codec/check';
import type { EmbeddedMetadata } from '@iscc-kit/registry';

/** A sound file, and what the extractor must make of it. */
export interface Sample {
  /** The file name. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly mediaType: string;
  /** The text. Any run of whitespace counts as one space. */
  readonly text?: string | undefined;
  /** Only the fields given here are compared. */
  readonly metadata?: EmbeddedMetadata | undefined;
  /** What the user would pass as `encoding`. */
  readonly encoding?: string | undefined;
}

export function checkSamples(samples: readonly Sample[]): void {
  checkArray('samples', samples);
  if (samples.length === 0) throw invalidArgument('samples', 'at least one file', samples);
  for (const [index, sample] of samples.entries()) {
    const path = `samples[${index}]`;
    checkObject(path, sample);
    checkString(`${path}.name`, sample.name);
    checkString(`${path}.mediaType`, sample.mediaType);
    checkBytes(`${path}.bytes`, sample.bytes);
    if (sample.bytes.length === 0) {
      throw invalidArgument(`${path}.bytes`, 'at least one byte', sample.bytes);
    }
  }
}
