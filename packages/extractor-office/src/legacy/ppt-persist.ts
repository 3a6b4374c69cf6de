/** Finds the live records of a presentation. Each save appends, and leaves the old ones in place. */
import { type Bytes, damaged, encrypted, tooOld } from './bytes.ts';
import type { CompoundFile } from './compound.ts';
import { recordAt, type TreeRecord } from './records.ts';

const DOCUMENT = 0x3e8;
const USER_EDIT = 0xff5;
const CURRENT_USER = 0xff6;
const PERSIST_DIRECTORY = 0x1772;
const ENCRYPTED_TOKEN = 0xf3d1c4df;
/** A longer edit record names the record that holds the encryption's settings. */
const PLAIN_EDIT_SIZE = 28;

export interface LiveRecords {
  readonly document: TreeRecord;
  /** The record with a persist id, which must be of one of these types. */
  get(id: number, ...types: number[]): TreeRecord;
}

function addDirectory(entries: Bytes, offsets: Map<number, number>) {
  for (let at = 0; at < entries.length;) {
    const first = entries.u32(at) & 0xfffff;
    const count = entries.u32(at) >>> 20;
    at += 4;
    for (let id = first; id < first + count; id++, at += 4) {
      if (!offsets.has(id)) offsets.set(id, entries.u32(at));
    }
  }
}

export async function readLiveRecords(compound: CompoundFile): Promise<LiveRecords> {
  const old = () => tooOld('PowerPoint 4 and 95');
  if (!compound.has('powerpoint document')) throw old();
  const user = await compound.read('current user');
  if (user.u16(2) !== CURRENT_USER) {
    throw user.u32(0) === user.length - 4 || compound.has('header')
      ? old()
      : damaged('it does not say where its last save is');
  }
  if (user.u32(12) === ENCRYPTED_TOKEN) throw encrypted('presentation');
  const stream = await compound.read('powerpoint document');

  // Live records don't overlap, so in all they are no longer than the stream.
  let unread = stream.length;
  function take(offset: number | undefined, ...types: number[]) {
    const record = offset === undefined ? undefined : recordAt(stream, offset);
    if (!record || !types.includes(record.type))
      throw damaged('a record is not where its directory says');
    unread -= record.body.length;
    if (unread < 0) throw damaged('its records overlap or form a loop');
    return record;
  }

  const latest = take(user.u32(16), USER_EDIT).body;
  if (latest.length > PLAIN_EDIT_SIZE && latest.u32(PLAIN_EDIT_SIZE) !== 0) {
    throw encrypted('presentation');
  }
  const offsets = new Map<number, number>();
  for (let edit = latest; ; edit = take(edit.u32(8), USER_EDIT).body) {
    addDirectory(take(edit.u32(12), PERSIST_DIRECTORY).body, offsets);
    if (edit.u32(8) === 0) break;
  }
  const get = (id: number, ...types: number[]) => take(offsets.get(id), ...types);
  return { document: get(latest.u32(16), DOCUMENT), get };
}
