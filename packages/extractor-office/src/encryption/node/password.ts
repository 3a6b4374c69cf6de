/** What the schemes of [MS-OFFCRYPTO] share. */
import { createHash } from 'node:crypto';
import type { Bytes } from '../../legacy/bytes.ts';

/**
 * Excel encrypts a workbook with this password when its structure is protected, and opens it
 * without asking. It is part of the format, and the only password that is tried.
 */
export const DEFAULT_PASSWORD = 'VelvetSweatshop';
export const WIDE_PASSWORD = Buffer.from(DEFAULT_PASSWORD, 'utf16le');

export const digest = (algorithm: string, ...parts: Uint8Array[]): Buffer =>
  createHash(algorithm).update(Buffer.concat(parts)).digest();

export function u32Bytes(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

/** A file proves a key by holding a random verifier and its hash, both encrypted. */
export function isHashOf(verifier: Uint8Array, algorithm: string, stated: Uint8Array): boolean {
  const hash = digest(algorithm, verifier);
  return hash.equals(stated.subarray(0, hash.length));
}

/** The header that standard encryption and RC4 CryptoAPI share, from its version on. */
export function readCryptoApiHeader(info: Bytes) {
  const header = info.slice(12, info.u32(8));
  const proof = info.slice(12 + header.length);
  return {
    keyBits: header.u32(16),
    salt: proof.slice(4, 16).data,
    verifier: proof.slice(20, 16).data,
    verifierHash: proof.slice(40).data,
  };
}
