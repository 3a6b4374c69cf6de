import { createInterface } from 'node:readline/promises';
import {
  declare,
  noteOf,
  openHub,
  receiptOf,
  verify,
  type Hub,
  type Note,
} from '@iscc-kit/declare';
import { loadKey } from '@iscc-kit/declare/node';
import { IsccError } from '@iscc-kit/codec';
import { realPath } from '@iscc-kit/batch/internal/paths';
import type { Catalog } from '@iscc-kit/catalog';
import type { IdentifyOptions } from 'iscc-kit';
import { isFile } from '../arguments.ts';
import type { ReadFlags } from '../flags.ts';
import { run } from '../io.ts';
import { optionsOf, type OptionFlags } from '../option-flags.ts';
import { withPool } from '../pool.ts';
import {
  fail,
  inform,
  outliveReader,
  print,
  printable,
  printJson,
  reasonOf,
  UsageError,
  warn,
} from '../terminal.ts';
import { writeFileAtomically } from '../write-file.ts';

export interface HubFlags {
  hub: string;
  json?: boolean;
}

export interface DeclareFlags extends HubFlags, ReadFlags, OptionFlags {
  hubId?: number;
  hubKey?: string;
  keyFile?: string;
  gateway?: string;
  dryRun?: boolean;
  yes?: boolean;
  force?: boolean;
  catalog?: string;
}

const NEWS = {
  declared: undefined,
  known:
    'This key has declared it there before, so nothing was sent. That declaration and its gateway stay as they are.',
  recovered: "The hub's answer was lost, and a look-up found the declaration.",
};

const pretty = (value: unknown) => JSON.stringify(value, undefined, 2);

async function isConfirmed(note: Note, { url, network }: Hub): Promise<boolean> {
  const { stdin, stderr } = run.io;
  stderr.write(`${pretty(note).split('\n').map(printable).join('\n')}\n`);
  if (!stdin.isTTY) return false;
  const lines = createInterface({ input: stdin, output: stderr });
  const question = `This note will be public for ever at ${url}${network ? ` (${network})` : ''}. Type yes to send it: `;
  const answer = await new Promise<string>((give) => {
    lines.once('close', () => give(''));
    lines.question(question).then(give, () => give(''));
  });
  lines.close();
  return answer.trim().toLowerCase() === 'yes';
}

/** Gives its path. One that fails a check is not saved, so that it replaces no good one. */
async function saveReceipt(file: string, hub: Hub, id: string, note: Note): Promise<string> {
  const receipt = await receiptOf(hub, id);
  const path = `${file}.${id.replace('ISCC:', '')}.receipt.json`;
  if (hub.publicKey === undefined)
    inform('The hub is not known, so its receipt is unchecked. To check it, give --hub-key.');
  else {
    const { checks } = await verify(receipt, {
      hubKey: hub.publicKey,
      publicKey: note.signature.pubkey,
    });
    const failed = checks.find(({ status }) => status === 'failed');
    if (failed) throw new IsccError('HUB_REFUSED', `It is not valid. ${failed.message}`);
    if (receipt.evidence === undefined)
      inform(
        "The receipt has no proof yet that it is in the hub's log. Run this again later, to get one.",
      );
  }
  writeFileAtomically(path, `${pretty(receipt)}\n`);
  return path;
}

/** A registered title is in the entry's code, so the declaration must have it too. */
async function registeredOptions(file: string, catalog?: Catalog): Promise<IdentifyOptions> {
  const { given: { name, description, meta } = {}, profile } =
    (await catalog?.get(realPath(file), 'iso')) ?? {};
  return { name, description, meta, profile } as IdentifyOptions;
}

/** Gives the ISCC-ID, and prints it. */
async function send(file: string, hub: Hub, note: Note, flags: DeclareFlags): Promise<string> {
  const { id, status } = await declare(hub, note, { force: flags.force });
  if (NEWS[status]) inform(NEWS[status]);
  const receipt = await saveReceipt(file, hub, id, note).catch((error: unknown) => {
    if (!(error instanceof IsccError)) throw error;
    fail(
      `It is declared, but its receipt is not saved. ${reasonOf(error)} To get it, run this again.`,
    );
    return undefined;
  });
  await (flags.json
    ? printJson({ path: file, iscc_id: id, status, receipt })
    : print(`${id}  ${printable(file)}`));
  if (receipt && !flags.json) inform(`The receipt is in ${receipt}`);
  return id;
}

export async function declareFile(file: string, flags: DeclareFlags): Promise<void> {
  const hub = openHub(flags.hub, { id: flags.hubId, publicKey: flags.hubKey });
  const { id: hubId } = hub;
  if (hubId === undefined)
    throw new UsageError(`${hub.url} is no known hub. Give its number with --hub-id.`);
  if (!isFile(file))
    throw new IsccError('FILE_NOT_FOUND', 'There is no such file.', { subject: file });
  const key = await loadKey(flags.keyFile);
  outliveReader();
  // Before anything is sent, so that a wrong name of it stops the command.
  const catalog =
    flags.catalog === undefined
      ? undefined
      : await (await import('../catalog/open.ts')).open(flags.catalog, { create: false });
  await withPool(flags, async (pool) => {
    const given = Object.entries(optionsOf(flags)).filter(([, value]) => value !== undefined);
    const options = { ...(await registeredOptions(file, catalog)), ...Object.fromEntries(given) };
    const record = await pool.identify(file, { ...options, bits: 256 });
    warn(file, record.warnings);
    const note = noteOf(record, key, { hubId, gateway: flags.gateway });
    if (flags.dryRun) return flags.json ? printJson(note) : print(pretty(note));
    if (!flags.yes && !(await isConfirmed(note, hub)))
      return fail('Nothing was sent. To send it without a question, give --yes.');
    const id = await send(file, hub, note, flags);
    if (!catalog) return;
    const { addIsccId } = await import('@iscc-kit/catalog');
    await addIsccId(catalog, file, { id, datahash: note.datahash, pool });
  }).finally(() => catalog?.close());
}
