/** Reads and replaces a sidecar, and loses nothing that somebody else has put there. */
import { lstatSync, readFileSync } from 'node:fs';
import { isObject } from '@iscc-kit/codec/check';
import type { IsccRecord } from 'iscc-kit';
import { unwritable } from '../file-errors.ts';
import { decodeLines, SIDECAR_SUFFIX, toFsPath } from '../paths.ts';
import { writeFileAtomically } from '../write-file.ts';
import { digestOf, stampIn, type Fields, type Stamp } from './stamp.ts';

interface Sidecar {
  readonly bytes: Buffer;
  /** Absent if the JSON is cut off or broken. */
  readonly fields?: Fields;
}

const RECORD_START = /^\s*\{\s*"(@context"\s*:\s*"https?:\/\/purl\.org\/iscc|iscc"\s*:\s*"ISCC:)/;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined if there is none. It throws if something else has the sidecar's name. */
export function readSidecar(file: string): Sidecar | undefined {
  const path = file + SIDECAR_SUFFIX;
  try {
    const status = lstatSync(toFsPath(path), { bigint: true, throwIfNoEntry: false });
    if (!status) return undefined;
    if (!status.isFile())
      throw new Error(`it is ${status.isSymbolicLink() ? 'a link' : 'not a file'}. Move it away.`);
    const bytes = readFileSync(toFsPath(path));
    const text = decodeLines(bytes).join('\n');
    const json = parseJson(text);
    const fields = isObject(json) ? json : undefined;
    const isRecord = fields && (stampIn(fields) || String(fields.iscc).startsWith('ISCC:'));
    if (isRecord || bytes.length === 0 || RECORD_START.test(text)) return { bytes, fields };
    throw new Error('it holds something other than an ISCC record. Move it away.');
  } catch (cause) {
    throw unwritable(path, cause);
  }
}

/** The fields that somebody has added to our sidecar, and whether they are all that isn't ours. */
function othersFields({ bytes, fields }: Sidecar, record: IsccRecord) {
  const stamp = fields && stampIn(fields);
  if (!fields || !stamp) return { added: {}, isAll: bytes.length === 0 };
  const others = Object.entries(fields).filter(
    ([name, value]) => name !== 'sidecar' && stamp.fields[name] !== digestOf(value),
  );
  const added = others.filter(
    ([name]) => !Object.hasOwn(stamp.fields, name) && !Object.hasOwn(record, name),
  );
  // A long number may be rounded on its way through JavaScript.
  const mayRound = /[:,[]\s*-?\d{16}/.test(bytes.toString());
  return { added: Object.fromEntries(added), isAll: added.length === others.length && !mayRound };
}

/** Gives the path of a copy of the old sidecar, if that held something that the new one lacks. */
export function writeSidecar(file: string, record: IsccRecord, stamp: Stamp): string | undefined {
  const old = readSidecar(file);
  const { added, isAll } = old ? othersFields(old, record) : { added: {}, isAll: true };
  // The file may have rotted, and then this is the last place that has its good hash.
  const isOfOtherBytes = (stampIn(old?.fields ?? {}) ?? stamp).datahash !== stamp.datahash;
  let backup: string | undefined;
  if (old && (!isAll || isOfOtherBytes)) {
    backup = `${file}.old-${digestOf(old.bytes.toString('base64'))}${SIDECAR_SUFFIX}`;
    writeFileAtomically(backup, old.bytes);
  }
  const json = JSON.stringify({ ...record, ...added, sidecar: stamp }, undefined, 2);
  writeFileAtomically(file + SIDECAR_SUFFIX, `${json}\n`);
  return backup;
}
