/** An XLSX under the default password: standard and agile encryption ([MS-OFFCRYPTO] 2.3.4). */
import { createDecipheriv } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { IsccError } from '@iscc-kit/codec';
import { readXml, type XmlElement } from '@iscc-kit/extractor-common/markup';
import type { Extraction, ExtractOptions } from '@iscc-kit/registry';
import { type Bytes, damaged, encrypted } from '../../legacy/bytes.ts';
import type { CompoundFile } from '../../legacy/compound.ts';
import { memoryFile } from '../../memory-file.ts';
import zip from '../../zip/extractor.ts';
import { digest, isHashOf, readCryptoApiHeader, u32Bytes, WIDE_PASSWORD } from './password.ts';

const INFO = 'encryptioninfo';
const AES_BLOCK = 16;
const AES_KEY_BITS = [128, 192, 256];
const SEGMENT = 4096;
const STANDARD_ROUNDS = 50_000;
const MOST_ROUNDS = 10_000_000;
const ROUNDS_BETWEEN_PAUSES = 10_000;
const HASHES = ['md5', 'sha1', 'sha256', 'sha384', 'sha512'];
const CHAINING = new Map([
  ['ChainingModeCBC', 'cbc'],
  ['ChainingModeCFB', 'cfb8'],
]);
/** Agile encryption derives a key for each of these values, from the password and its constant. */
const PURPOSES = {
  encryptedVerifierHashInput: 'fea7d2763b4b9e79',
  encryptedVerifierHashValue: 'd7aa0f6d3061344e',
  encryptedKeyValue: '146e0be7abacd0d6',
};

type DecryptSegment = (data: Uint8Array, index: number) => Uint8Array;

/** Also for a scheme that we don't know, since only a password of one's own is saved under one. */
const locked = () => encrypted('Office file');

/** Without `final`, because some writers leave bytes behind the last whole block. */
function aes(mode: string, key: Uint8Array, iv: Uint8Array | null, data: Uint8Array): Buffer {
  const decipher = createDecipheriv(`aes-${key.length * 8}-${mode}`, key, iv);
  return decipher.setAutoPadding(false).update(data);
}

async function stretch(algorithm: string, salt: Uint8Array, rounds: number, signal: AbortSignal) {
  let hash = digest(algorithm, salt, WIDE_PASSWORD);
  for (let round = 0; round < rounds; round++) {
    hash = digest(algorithm, u32Bytes(round), hash);
    if (round % ROUNDS_BETWEEN_PAUSES > 0) continue;
    await setImmediate();
    signal.throwIfAborted();
  }
  return hash;
}

async function standardCipher(info: Bytes, { signal }: ExtractOptions): Promise<DecryptSegment> {
  const { keyBits, salt, verifier, verifierHash } = readCryptoApiHeader(info);
  if (!AES_KEY_BITS.includes(keyBits)) throw locked();
  const hash = digest('sha1', await stretch('sha1', salt, STANDARD_ROUNDS, signal), u32Bytes(0));
  const halves = [0x36, 0x5c].map((fill) =>
    digest(
      'sha1',
      new Uint8Array(64).map((_, index) => fill ^ (hash[index] ?? 0)),
    ),
  );
  const key = Buffer.concat(halves).subarray(0, keyBits / 8);
  const decrypt = (data: Uint8Array) => aes('ecb', key, null, data);
  if (!isHashOf(decrypt(verifier), 'sha1', decrypt(verifierHash))) throw locked();
  return decrypt;
}

/** Cuts bytes to a length, or pads them to it. */
function fitted(bytes: Uint8Array, length: number): Buffer {
  const result = Buffer.alloc(length, 0x36);
  result.set(bytes.subarray(0, length));
  return result;
}

/** The settings of an element that describes a key: the package's, or the password's. */
function agileKey(element: XmlElement | undefined) {
  const text = (name: string) => element?.attribute(name) ?? '';
  const bytes = (name: string) => Buffer.from(text(name), 'base64');
  const algorithm = text('hashAlgorithm').replace('-', '').toLowerCase();
  const mode = CHAINING.get(text('cipherChaining'));
  const bits = Number(text('keyBits'));
  const isAes = text('cipherAlgorithm') === 'AES' && AES_KEY_BITS.includes(bits);
  if (!isAes || !mode || !HASHES.includes(algorithm)) throw locked();
  return {
    algorithm,
    bytes,
    salt: bytes('saltValue'),
    rounds: Number(text('spinCount')),
    decrypt: (key: Uint8Array, iv: Uint8Array, data: Uint8Array) =>
      aes(mode, fitted(key, bits / 8), fitted(iv, AES_BLOCK), data),
  };
}

async function agileCipher(info: Bytes, options: ExtractOptions): Promise<DecryptSegment> {
  const elements: XmlElement[] = [];
  const handlers = { open: (one: XmlElement) => void elements.push(one), close() {}, text() {} };
  const steps = readXml(memoryFile(info.slice(8).data).stream(), handlers, options);
  while (!(await steps.next()).done);
  const content = agileKey(elements.find(({ local }) => local === 'keyData'));
  const password = agileKey(
    elements.find(({ local, uri }) => local === 'encryptedKey' && uri.endsWith('/password')),
  );
  const { algorithm, salt, rounds } = password;
  if (!(rounds <= MOST_ROUNDS)) throw damaged('its password is hashed more often than allowed');

  const hash = await stretch(algorithm, salt, rounds, options.signal);
  function reveal(name: keyof typeof PURPOSES) {
    const key = digest(algorithm, hash, Buffer.from(PURPOSES[name], 'hex'));
    return password.decrypt(key, salt, password.bytes(name));
  }
  const verifier = reveal('encryptedVerifierHashInput').subarray(0, salt.length);
  if (!isHashOf(verifier, algorithm, reveal('encryptedVerifierHashValue'))) throw locked();
  const key = reveal('encryptedKeyValue');
  return (data, index) =>
    content.decrypt(key, digest(content.algorithm, content.salt, u32Bytes(index)), data);
}

async function decryptPackage(compound: CompoundFile, options: ExtractOptions) {
  // A file under rights management has no such stream.
  if (!compound.has(INFO)) throw locked();
  const info = await compound.read(INFO);
  const minorVersion = info.u16(2);
  if (minorVersion !== 2 && minorVersion !== 4) throw locked();
  const decrypt = await (minorVersion === 2 ? standardCipher : agileCipher)(info, options);

  const stream = await compound.read('encryptedpackage');
  const { data } = stream.slice(8);
  const plain = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at += SEGMENT) {
    plain.set(decrypt(data.subarray(at, at + SEGMENT), at / SEGMENT), at);
  }
  if (stream.u32(0) > plain.length) throw damaged('its encrypted content ends early');
  return plain.subarray(0, stream.u32(0));
}

/** Any other password is `FILE_ENCRYPTED`. The checksums of the archive within show any damage. */
export async function extractEncrypted(
  compound: CompoundFile,
  options: ExtractOptions,
): Promise<Extraction> {
  const file = memoryFile(await decryptPackage(compound, options));
  const mediaType = await zip.sniff?.(file);
  if (!mediaType) {
    throw new IsccError('UNSUPPORTED', 'The encrypted file holds no XLSX, DOCX or PPTX.');
  }
  return { ...(await zip.extract(file, { ...options, mediaType })), mediaType };
}
