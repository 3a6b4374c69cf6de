/** Fetches an http or https URL. */
import { platform } from '#platform';
import { IsccError } from '@iscc-kit/codec';
import { messageOf, throwIfAborted } from '@iscc-kit/codec/check';
import { limitExceeded } from '@iscc-kit/registry';
import type { FileJob, Located } from '../job.ts';
import { statedType } from '../read.ts';
import { splitName } from './file-name.ts';
import { readSource } from './source.ts';
import { locatePart } from '../parts/locate.ts';

async function request(url: URL, signal: AbortSignal): Promise<Response> {
  if (url.username || url.password)
    throw new IsccError('INVALID_ARGUMENT', "A URL with a user or a password can't be fetched.");
  let response;
  try {
    // A server that packs its answer would hide the file's size.
    response = await fetch(url.href, { signal, headers: { 'accept-encoding': 'identity' } });
  } catch (error) {
    throwIfAborted(signal);
    const { cause = error } = error as Error;
    throw new IsccError('FILE_UNREADABLE', `It can't be fetched: ${messageOf(cause)}`, { cause });
  }
  if (response.ok) return response;
  const code = [404, 410].includes(response.status) ? 'FILE_NOT_FOUND' : 'FILE_UNREADABLE';
  throw new IsccError(code, `The server answers with status ${response.status}.`);
}

function unescaped(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** The name under which a browser would save it. */
function nameOf({ headers, url }: Response): string | undefined {
  const disposition = headers.get('content-disposition') ?? '';
  const [, encoded] = /\bfilename\*=utf-8'[^']*'([^;\s]+)/i.exec(disposition) ?? [];
  const [, quoted, bare] = /\bfilename=(?:"([^"]+)"|([^;\s]+))/i.exec(disposition) ?? [];
  const path = unescaped(encoded ?? quoted ?? bare ?? new URL(url).pathname);
  return path.split(/[/\\]/).at(-1) || undefined;
}

async function* piecesOf({ body, headers }: Response, { signal, settings }: FileJob) {
  const { limits, onProgress } = settings;
  const check = (size: number) => {
    if (size > limits.downloadBytes)
      throw limitExceeded(`It has at least ${size} bytes`, 'downloadBytes', limits);
  };
  const total = Number(headers.get('content-length')) || undefined;
  check(total ?? 0);
  let done = 0;
  for await (const piece of body ? readSource(body, { signal }) : []) {
    check((done += piece.length));
    onProgress?.({ phase: 'download', done, total });
    yield piece;
  }
}

/** It gets the code of the saved file. So the server's word on its type counts only for text whose name has no extension. */
async function download(job: FileJob, url: URL): Promise<Located> {
  const response = await request(url, job.signal);
  const store = await platform.spool(piecesOf(response, job));
  await job.closeAtEnd(store);
  const filename = nameOf(response);
  const type = response.headers.get('content-type') ?? '';
  const isTelling = /^text\/(?!plain\b)/i.test(type) && !splitName(filename ?? '').extension;
  return { store, filename, mediaType: isTelling ? statedType(job, type) : undefined };
}

/** In a URL, `!/` leads to a part only behind an extension, since some sites have it in their own addresses. */
export async function openUrl(job: FileJob, url: URL): Promise<Located> {
  const [, file = url.href, part] = /^([^#]*?\.\w+)!\/(.+)$/.exec(url.href) ?? [];
  const found = await job.inTime(download(job, new URL(file)));
  return part === undefined ? found : locatePart(job, found, unescaped(part));
}
