/** The input as a worker reads it: a piece at a time, and without returning to its event loop. */

export interface Input {
  readonly size: number;
  /** Fewer bytes than `length` only at the end. They are good until the next call. */
  read(position: number, length: number): Uint8Array;
  close?(): void;
}

/** ffmpeg asks for 32 KiB at a time, and each read of a Blob is a round trip to the browser. */
const PIECE_BYTES = 2 ** 18;

/** Gives a `read` that may give fewer bytes than asked for, and none only at the end. */
export function readingAhead(input: Input, onPiece: (position: number) => void): Input['read'] {
  let start = 0;
  let piece: Uint8Array = new Uint8Array(0);
  return (position, length) => {
    if (position >= input.size) return new Uint8Array(0);
    if (position < start || position >= start + piece.length) {
      const wanted = Math.min(PIECE_BYTES, input.size - position);
      piece = input.read((start = position), wanted);
      if (piece.length < wanted) throw new Error('it became shorter while it was read');
      onPiece(position);
    }
    return piece.subarray(position - start, position - start + length);
  };
}
