import { DataDigest } from './digest.ts';

export interface AsyncDigest {
  update(bytes: Uint8Array): Promise<void>;
  end(): Promise<Uint8Array>;
}

/** Outside Node, one thread does it all. */
export function createThreadedDigest(_threads: number): AsyncDigest {
  const digest = new DataDigest('iso');
  return { update: async (bytes) => digest.update(bytes), end: async () => digest.end() };
}
