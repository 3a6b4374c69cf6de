import { Inflate, Z_OK } from 'pako';

/** Gives a function that takes the next piece of a raw Deflate stream, and gives what that unpacks to. It throws for a broken stream. */
export function createInflater(): (packed: Uint8Array, isLast: boolean) => Uint8Array[] {
  const inflater = new Inflate({ raw: true, windowBits: 15 });
  const output: Uint8Array[] = [];
  inflater.onData = (piece) => void output.push(piece);
  return (packed, isLast) => {
    inflater.push(packed, isLast);
    if (inflater.err !== Z_OK) throw new Error(inflater.msg);
    return output.splice(0);
  };
}
