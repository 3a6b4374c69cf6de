import type { Limits } from '@iscc-kit/registry';
import type { Document } from './document.ts';
import { Flaw } from './structure/flaw.ts';
import { Objects } from './structure/objects.ts';

/**
 * PDFium skips damage without a word, and shows neither XMP nor portfolios, so we look at the objects
 * too. Decrypting and repairing are left to PDFium.
 */
export function objectsOf(document: Document, bytes: Uint8Array, limits: Limits): Objects {
  try {
    if (!document.isRebuilt && !document.isEncrypted) return new Objects(bytes, limits);
  } catch (error) {
    if (!(error instanceof Flaw)) throw error;
  }
  return new Objects(document.plainCopy(), limits);
}
