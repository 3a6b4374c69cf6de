import {
  recordOptionsOf,
  verify,
  type Check,
  type JsonObject,
  type Verdict,
} from '@iscc-kit/declare';
import { createPublicFetch } from '@iscc-kit/declare/node';
import { readSettingsOf, type IsccRecord } from 'iscc-kit';
import { checkStdinOnce, STDIN } from '../arguments.ts';
import { resultOf } from '../batch.ts';
import type { ReadFlags } from '../flags.ts';
import { run } from '../io.ts';
import { loadKit } from '../kit.ts';
import { inform, paint, print, printable, printJson } from '../terminal.ts';
import { documentsIn } from './documents.ts';

export interface VerifyFlags extends ReadFlags {
  file?: string;
  publicKey?: string;
  hubKey?: string;
  resolve?: boolean;
  json?: boolean;
}

const COLOURS = { ok: 'green', failed: 'red', unchecked: 'yellow' } as const;

const lineOf = ({ what, status, message }: Check) =>
  `  ${what.padEnd(10)}  ${paint(COLOURS[status], status.padEnd(9))}  ${printable(message)}`;

/** A function that gives the file's record as a document would have it. The file is read once for each way. */
function readerOf(file: string, flags: VerifyFlags) {
  const records = new Map<string, IsccRecord>();
  return async (document: JsonObject) => {
    const options = { ...recordOptionsOf(document), ...readSettingsOf(flags) };
    const key = JSON.stringify(options);
    const { plugin } = flags;
    if (!records.has(key))
      records.set(
        key,
        await resultOf({ kit: await loadKit(plugin), method: 'identify', options, plugin }, file),
      );
    return records.get(key);
  };
}

export async function verifyAll(path = STDIN, flags: VerifyFlags): Promise<void> {
  const { file, publicKey, hubKey, resolve, json } = flags;
  checkStdinOnce([path, file ?? '']);
  const recordFor = file === undefined ? undefined : readerOf(file, flags);
  const fetchJson = resolve ? createPublicFetch() : undefined;
  let hasClaims = false;
  for await (const { document, error, line, place } of documentsIn(path)) {
    const { isValid, checks }: Verdict = document
      ? await verify(document, {
          publicKey,
          hubKey,
          fetchJson,
          record: await recordFor?.(document),
        })
      : {
          isValid: false,
          checks: [{ what: 'signature', status: 'failed', message: error!.reason }],
        };
    if (!isValid) run.status = 1;
    hasClaims ||= checks.some(
      ({ what, status }) => what === 'controller' && status === 'unchecked',
    );
    if (json) await printJson({ line, isValid, checks });
    else
      await print(
        [
          `${printable(place)}: ${paint('bold', isValid ? 'valid' : 'NOT VALID')}`,
          ...checks.map(lineOf),
        ].join('\n'),
      );
  }
  if (hasClaims && !resolve && publicKey === undefined && !json)
    inform(
      'To check whose key it is, give --resolve, or the key that you expect with --public-key.',
    );
}
