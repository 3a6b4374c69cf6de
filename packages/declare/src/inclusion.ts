/** The proof that a declaration is in a hub's log: a Merkle path as in RFC 6962, and a signed checkpoint. */
import { isObject } from '@iscc-kit/codec/check';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import { canonicalBytes, invalid } from './json.ts';
import { decode, isSignedBy } from './keys.ts';

const ENTRY_SCHEMA = 'http://purl.org/iscc/schema/iscc-log-entry-0.8.0.json';

/** The origin, the size and the root, and after an empty line the signatures. */
const CHECKPOINT = /^((\S+)\n(\d+)\n(\S+)\n(?:.+\n)*)\n((?:— .+\n)+)$/;

const isBase64 = (text: unknown): text is string =>
  typeof text === 'string' &&
  /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}[AEIMQUYcgkosw048]=|[A-Za-z\d+/][AQgw]==)?$/.test(text);

const hashOf = (prefix: number, ...parts: Uint8Array[]) =>
  sha256(concatBytes(Uint8Array.of(prefix), ...parts));

/** Of a tree of `size` leaves. The siblings come lowest first. Undefined if they are too many or too few. */
function rootOf(
  leaf: Uint8Array,
  index: number,
  size: number,
  siblings: Uint8Array[],
): Uint8Array | undefined {
  const top = siblings.at(-1);
  if (size === 1 || !top) return size === 1 && !top ? leaf : undefined;
  // The left half is the largest full tree that leaves something over.
  const left = 2 ** ((size - 1).toString(2).length - 1);
  const isLeft = index < left;
  const below = siblings.slice(0, -1);
  const own = isLeft
    ? rootOf(leaf, index, left, below)
    : rootOf(leaf, index - left, size - left, below);
  return own && (isLeft ? hashOf(1, own, top) : hashOf(1, top, own));
}

function readCheckpoint(checkpoint: unknown, publicKey: string) {
  const [, body = '', origin = '', size, root, lines = ''] =
    CHECKPOINT.exec(String(checkpoint)) ?? [];
  const name = concatBytes(utf8ToBytes(`${origin}\n\x01`), decode('public key', publicKey));
  const keyId = sha256(name).subarray(0, 4);
  // Witnesses may have signed it too.
  const isSigned = lines.split('\n').some((line) => {
    const [, signer, value] = line.split(' ');
    const bytes = signer === origin && isBase64(value) ? base64.decode(value) : undefined;
    if (bytes?.length !== 68 || keyId.some((byte, at) => bytes[at] !== byte)) return false;
    return isSignedBy(publicKey, utf8ToBytes(body), bytes.subarray(4));
  });
  if (!isSigned) throw invalid("The log's checkpoint is not signed by the hub.");
  return { origin, size: Number(size), root };
}

/** Throws unless the hub with this key has signed a log that holds the note under this ID. */
export function checkInclusion(
  evidence: unknown,
  { id, note }: { id: string; note: unknown },
  publicKey: string,
): { origin: string; size: number; index: number } {
  if (!isObject(evidence) || evidence.type !== 'IsccLogInclusionProof')
    throw invalid('It is no proof of inclusion.');
  const { checkpoint, treeSize, leafIndex, inclusionProof: path } = evidence;
  const { origin, size, root } = readCheckpoint(checkpoint, publicKey);
  const index = Number.isSafeInteger(leafIndex) ? (leafIndex as number) : -1;
  const isPath = Array.isArray(path) && path.every((one) => isBase64(one) && one.length === 44);
  const leaf = hashOf(0, canonicalBytes({ $schema: ENTRY_SCHEMA, iscc_id: id, note }));
  const isInTree = isPath && treeSize === size && index >= 0 && index < size;
  const found =
    isInTree &&
    rootOf(
      leaf,
      index,
      size,
      (path as string[]).map((one) => base64.decode(one)),
    );
  if (!found || base64.encode(found) !== root)
    throw invalid("The proof doesn't lead from this declaration to the log's root.");
  return { origin, size, index };
}
