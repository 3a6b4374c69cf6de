import type { InputFile } from '@iscc-kit/registry';
import type { Entry } from './directory.ts';

/** The bytes of the entry whose data begins at `start`, or undefined if it must be read in steps. */
export type UnpackAtOnce = (
  file: InputFile,
  entry: Entry,
  start: number,
) => Promise<Uint8Array | undefined>;

/** Only Node has a faster way than the steps. */
export const unpackAtOnce: UnpackAtOnce = () => Promise.resolve(undefined);
