/** An XLS under the default password: XOR, RC4 and RC4 CryptoAPI ([MS-XLS] 2.2.10). */
import { Bytes, damaged, encrypted } from '../../legacy/bytes.ts';
import type { CompoundFile } from '../../legacy/compound.ts';
import {
  DEFAULT_PASSWORD,
  digest,
  isHashOf,
  readCryptoApiHeader,
  u32Bytes,
  WIDE_PASSWORD,
} from './password.ts';
import { rc4 } from './rc4.ts';
import { passwordRecord, RECORD, records, WORKBOOK } from '../xls-records.ts';

const ENCRYPTED_PROPERTIES = 'encryption';
/** BOF, the password's record and those for sharing are never encrypted. */
const IN_CLEAR = new Set([0x809, RECORD.password, 0xe1, 0x138, 0x194, 0x195, 0x196]);
const RC4_BLOCK = 1024;
const PROPERTIES_IN_CLEAR = 0x08;

/** What a file under XOR states for the default password, and the byte that pads that to 16. */
const XOR = { key: 0xb359, verifier: 0x9a0a, padding: 0xbb };

/** The RC4 key of each block. */
type Keys = (block: number) => Uint8Array;
/** The decrypted byte at `offset` of the stream, in a record whose body has `length` bytes. */
type DecryptByte = (offset: number, length: number) => number;

const rotateRight = (byte: number, bits: number) => ((byte >> bits) | (byte << (8 - bits))) & 255;

function xorCipher(stream: Bytes, info: Bytes): DecryptByte {
  if (info.u16(0) !== XOR.key || info.u16(2) !== XOR.verifier) throw encrypted('workbook');
  const pad = [...Buffer.from(DEFAULT_PASSWORD), XOR.padding].map((byte, index) =>
    rotateRight(byte ^ (index % 2 === 0 ? XOR.key & 255 : XOR.key >> 8), 1),
  );
  return (offset, length) => rotateRight(stream.u8(offset) ^ (pad[(offset + length) % 16] ?? 0), 5);
}

/** The key stream runs over the whole stream, also past what is left in clear. */
function rc4Cipher(stream: Bytes, keys: Keys): DecryptByte {
  const plain = new Uint8Array(stream.length);
  for (let at = 0; at < plain.length; at += RC4_BLOCK) {
    plain.set(rc4(keys(at / RC4_BLOCK), stream.data.subarray(at, at + RC4_BLOCK)), at);
  }
  return (offset) => plain[offset] ?? 0;
}

function checkKeys(keys: Keys, algorithm: string, verifierAndHash: Uint8Array): void {
  const plain = rc4(keys(0), verifierAndHash);
  if (!isHashOf(plain.subarray(0, 16), algorithm, plain.subarray(16))) throw encrypted('workbook');
}

function office97Keys(info: Bytes): Keys {
  const salted = [digest('md5', WIDE_PASSWORD).subarray(0, 5), info.slice(4, 16).data];
  const base = digest('md5', ...Array.from({ length: 16 }, () => salted).flat()).subarray(0, 5);
  const keys: Keys = (block) => digest('md5', base, u32Bytes(block));
  checkKeys(keys, 'md5', info.slice(20, 32).data);
  return keys;
}

function cryptoApiKeys(info: Bytes): Keys {
  const { keyBits, salt, verifier, verifierHash } = readCryptoApiHeader(info);
  const base = digest('sha1', salt, WIDE_PASSWORD);
  const keys: Keys = (block) => {
    const hash = digest('sha1', base, u32Bytes(block));
    // The shortest key, which 0 stands for too, is filled up to 128 bits with zeros.
    return keyBits <= 40 ? hash.fill(0, 5).subarray(0, 16) : hash.subarray(0, keyBits / 8);
  };
  checkKeys(keys, 'sha1', Buffer.concat([verifier, verifierHash]));
  return keys;
}

function decryptRecords(stream: Bytes, decrypt: DecryptByte): Bytes {
  const plain = new Uint8Array(stream.data);
  for (const { type, start, length } of records(stream)) {
    if (IN_CLEAR.has(type)) continue;
    // A sheet's offset is in clear as well.
    const from = type === RECORD.sheet ? start + 4 : start;
    const end = Math.min(start + length, plain.length);
    for (let at = from; at < end; at++) plain[at] = decrypt(at, length);
  }
  return new Bytes(plain);
}

/** CryptoAPI can pack the streams of properties into an encrypted one ([MS-OFFCRYPTO] 2.3.5.4). */
function unpackProperties(packed: Bytes, keys: Keys, wanted: string): Bytes {
  const decrypt = (block: number, at: number, length: number) =>
    new Bytes(rc4(keys(block), packed.slice(at, length).data));
  const place = decrypt(0, 0, 8);
  const list = decrypt(0, place.u32(0), packed.length - place.u32(0));
  for (let left = list.u32(0), at = 4; left > 0; left--) {
    const name = list.slice(at + 16, list.u8(at + 10) * 2).text(true);
    if (name.toLowerCase() === wanted) {
      return decrypt(list.u16(at + 8), list.u32(at), list.u32(at + 4));
    }
    at += 16 + name.length * 2 + 2;
  }
  throw damaged(`it has no stream "${wanted}"`);
}

/** The file as it would be without encryption. Any other password is `FILE_ENCRYPTED`. */
export async function unlock(compound: CompoundFile): Promise<CompoundFile> {
  if (!compound.has(WORKBOOK)) return compound;
  const stream = await compound.read(WORKBOOK);
  const withWorkbook = (workbook: Bytes, others = compound): CompoundFile => ({
    ...others,
    read: async (name) => (name === WORKBOOK ? workbook : others.read(name)),
  });
  const record = passwordRecord(stream);
  if (!record) return withWorkbook(stream);
  if (record.length < 6) throw encrypted('workbook');

  const info = record.slice(2);
  if (record.u16(0) === 0) return withWorkbook(decryptRecords(stream, xorCipher(stream, info)));
  const isCryptoApi = info.u16(0) > 1;
  const keys = isCryptoApi ? cryptoApiKeys(info) : office97Keys(info);
  const workbook = decryptRecords(stream, rc4Cipher(stream, keys));
  const hidesProperties =
    isCryptoApi && !(info.u32(4) & PROPERTIES_IN_CLEAR) && compound.has(ENCRYPTED_PROPERTIES);
  if (!hidesProperties) return withWorkbook(workbook);
  return withWorkbook(workbook, {
    ...compound,
    has: (name) => name === WORKBOOK || name.endsWith('summaryinformation'),
    read: async (name) => unpackProperties(await compound.read(ENCRYPTED_PROPERTIES), keys, name),
  });
}
