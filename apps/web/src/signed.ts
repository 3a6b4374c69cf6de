/** Signed records and receipts among what the visitor brings, and what they say about the files on the page. */
import type { Check, JsonObject } from '@iscc-kit/declare';
import type { ReadItem } from './page-state.ts';
import type { Input } from './work/messages.ts';

export interface Signed {
  readonly name: string;
  readonly document: JsonObject;
}

export interface SignedVerdict {
  readonly isValid: boolean;
  /** Of the document itself. */
  readonly checks: readonly Check[];
  /** The files whose bytes it is about, each with what was found. */
  readonly files: readonly { readonly path: string; readonly message: string }[];
  readonly edition: string;
}

const LARGEST = 2 ** 22;

export const seemsSigned = (text: string) => /^\s*\{/.test(text) && text.includes('ISCC-SIG');

/** Empty for any other file. One that comes in a folder is one of its files. */
export async function signedIn({ file, path, typed }: Input): Promise<Signed[]> {
  const isCandidate = (typed || /^[^/]*\.(?:jsonl?|sig)$/i.test(path)) && file.size <= LARGEST;
  const text = isCandidate ? await file.text() : '';
  if (!seemsSigned(text)) return [];
  const { parseDocuments } = await import('@iscc-kit/declare');
  const all: Signed[] = [];
  for await (const { document, line, error } of parseDocuments(text.split(/\r?\n/))) {
    if (error) throw error;
    const name = typed ? 'The pasted record' : path;
    all.push({ name: all.length > 0 ? `${name}, line ${line}` : name, document });
  }
  return all;
}

/** Nothing is fetched, so whose key it is stays open. */
export async function verdictOn(
  { document }: Signed,
  items: readonly ReadItem[],
): Promise<SignedVerdict> {
  const { recordOptionsOf, verify } = await import('@iscc-kit/declare');
  const { edition } = recordOptionsOf(document);
  const verdict = await verify(document);
  const text = JSON.stringify(document);
  const files = [];
  for (const {
    path,
    status: { record },
  } of verdict.isValid ? items : []) {
    // Each check takes a while, and a folder has many files.
    if (record.edition !== edition || !text.includes(record.datahash ?? record.tophash!)) continue;
    const check = (await verify(document, { record })).checks.find(({ what }) => what === 'file');
    if (check?.status === 'ok') files.push({ path, message: check.message });
  }
  return { ...verdict, files, edition };
}
