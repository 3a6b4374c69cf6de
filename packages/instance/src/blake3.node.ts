import { createRequire } from 'node:module';
import { createBlake3 as createPortable } from './blake3.ts';
import { chooseBySize } from './by-size.ts';
import type { Hash } from './hash.ts';

type Addon = typeof import('@napi-rs/blake-hash');

/** Below this, portable code is done before the addon has loaded. */
const WORTH_LOADING = 256 * 1024;

let addon: Addon | null | undefined;

/** The addon is optional and only faster: both ways give the same digest. */
function loadAddon(): Addon | null {
  try {
    // A CommonJS bundle has an empty `import.meta`.
    return createRequire(import.meta.url ?? __filename)('@napi-rs/blake-hash') as Addon;
  } catch {
    return null;
  }
}

function createNative(): Hash {
  if (addon === undefined) addon = loadAddon();
  if (!addon) return createPortable();
  const hasher = new addon.Blake3Hasher();
  return { update: (bytes) => hasher.update(bytes), digest: () => hasher.digestBuffer() };
}

export function createBlake3(): Hash {
  if (addon !== undefined) return createNative();
  return chooseBySize(WORTH_LOADING, createPortable, createNative);
}
