/** A client of a hub's routes (iscc-hub 0.1.2). */
import { IsccError } from '@iscc-kit/codec';
import { checkOptions, isObject, messageOf } from '@iscc-kit/codec/check';
import { readId } from '../id.ts';
import { invalid, type JsonObject } from '../json.ts';
import { decode } from '../keys.ts';
import { HUBS } from '../known-hubs.ts';
import { checkNote, type Note } from '../note.ts';
import { readJson } from '../read-json.ts';
import { isReceipt, readReceipt } from '../receipt.ts';
import { HubError } from './errors.ts';

export interface Hub {
  /** Without a slash at its end. */
  readonly url: string;
  /** These are known only of the hubs in `HUBS`, unless they are given. */
  readonly id?: number | undefined;
  readonly publicKey?: string | undefined;
  readonly network?: 'testnet' | 'mainnet' | undefined;
  /** For each request. */
  readonly seconds: number;
}

/** As the hub states it. */
export interface Declaration extends JsonObject {
  readonly iscc_id: string;
}

export interface Declared {
  readonly id: string;
  /** `known`: this key had declared the code before, and nothing was sent. `recovered`: the answer was lost, and a look-up found it. */
  readonly status: 'declared' | 'known' | 'recovered';
}

const LARGEST_ANSWER = 2 ** 22;
const LOOK_UPS = { count: 3, milliseconds: 500 };

/** There is no default, since a declaration is public for ever. */
export function openHub(
  url: string,
  options: Partial<Pick<Hub, 'id' | 'publicKey' | 'seconds'>> = {},
): Hub {
  checkOptions(options, ['id', 'publicKey', 'seconds']);
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  const isLocal = /^(?:localhost|127\.[\d.]+|\[::1\])$/.test(parsed?.hostname ?? '');
  const isSecure = parsed?.protocol === 'https:' || (parsed?.protocol === 'http:' && isLocal);
  if (!isSecure || parsed.href !== parsed.origin + parsed.pathname)
    throw invalid(
      'A hub is an https URL without user, query or fragment, such as https://staging.iscc.id.',
    );
  const known = HUBS.find(({ host }) => host === parsed.host);
  const { id = known?.id, publicKey = known?.publicKey, seconds = 30 } = options;
  if (publicKey !== undefined) decode('public key', publicKey);
  return { url: parsed.href.replace(/\/+$/, ''), id, publicKey, network: known?.network, seconds };
}

const noAnswer = (
  { url }: Hub,
  reason: string,
  details: { remedy?: string; cause?: unknown } = {},
) => new IsccError('NO_ANSWER', reason, { subject: url, ...details });

/** No redirect is followed, so a note goes to no other place than the one that was named. */
async function ask(
  hub: Hub,
  path: string,
  { headers, ...init }: { method?: string; body?: string; headers?: Record<string, string> } = {},
) {
  let answer;
  try {
    const response = await fetch(hub.url + path, {
      ...init,
      headers: { accept: 'application/json', ...headers },
      redirect: 'manual',
      signal: AbortSignal.timeout(1000 * hub.seconds),
    });
    answer = { status: response.status, body: await readJson(response.body ?? [], LARGEST_ANSWER) };
  } catch (cause) {
    const { cause: reason = cause } = cause as { cause?: unknown };
    throw noAnswer(hub, `The hub gave no answer: ${messageOf(reason).replace(/\.$/, '')}.`, {
      cause,
    });
  }
  if (answer.status < 200 || answer.status >= 300)
    throw new HubError(hub.url, answer.status, answer.body);
  return answer.body;
}

function declarationOf(hub: Hub, body: unknown): Declaration {
  if (!isObject(body) || typeof body.iscc_id !== 'string')
    throw noAnswer(hub, 'Its answer is not that of a hub.');
  return { ...body, iscc_id: readId(body.iscc_id).id };
}

export async function resolve(hub: Hub, id: string): Promise<Declaration> {
  return declarationOf(hub, await ask(hub, `/${readId(id).id}`));
}

/** The declarations of the bytes with this hash. */
export async function lookUp(hub: Hub, datahash: string): Promise<Declaration[]> {
  const body = await ask(hub, `/lookup?${new URLSearchParams({ datahash }).toString()}`).catch(
    (error: unknown) => {
      if (error instanceof HubError && error.hubCode === 'not_found') return [];
      throw error;
    },
  );
  // The draft doesn't say whether the list is wrapped.
  const list: unknown = [body, ...Object.values(Object(body) as JsonObject)].find(Array.isArray);
  if (!Array.isArray(list)) throw noAnswer(hub, 'Its answer is not that of a hub.');
  return list.map((one) => declarationOf(hub, one));
}

/** It is of this ID. For all else, `verify` it. */
export async function receiptOf(hub: Hub, id: string): Promise<JsonObject> {
  const wanted = readId(id).id;
  const receipt = await ask(hub, `/declaration/${wanted}/receipt`);
  if (!isObject(receipt) || !isReceipt(receipt) || readReceipt(receipt).id !== wanted)
    throw noAnswer(hub, `Its answer is no receipt for ${wanted}.`);
  return receipt;
}

/** What the note's key has declared of its bytes: the ID with its code, and one with any. */
async function ownIds(hub: Hub, { datahash, iscc_code: code, signature }: Note) {
  const own = (await lookUp(hub, datahash)).filter(({ pubkey }) => pubkey === signature.pubkey);
  return {
    same: own.find(({ iscc_code: other }) => other === code)?.iscc_id,
    any: own[0]?.iscc_id,
  };
}

/** A hub answers 503 itself. Any other fault of a server may have come after the note was taken. */
const mayBeTaken = (error: unknown) =>
  !(error instanceof HubError) || (error.status >= 500 && error.status !== 503);

async function recover(hub: Hub, note: Note, cause: unknown): Promise<string> {
  for (let count = 0; count < LOOK_UPS.count; count++) {
    await new Promise((go) => setTimeout(go, count * LOOK_UPS.milliseconds));
    const ids = await ownIds(hub, note).catch(() => undefined);
    if (ids?.same) return ids.same;
  }
  const { reason = messageOf(cause) } = cause as Partial<IsccError>;
  throw noAnswer(hub, `${reason} The note may have arrived, but no look-up has found it yet.`, {
    remedy: 'Try again later. That looks it up first, and declares nothing twice',
    cause,
  });
}

/** Sends a note at most once, and only if its key hasn't declared that code there. `force` declares bytes that are declared already. */
export async function declare(
  hub: Hub,
  note: Note,
  options: { force?: boolean | undefined } = {},
): Promise<Declared> {
  checkOptions(options, ['force']);
  checkNote({ ...note });
  const { same, any } = await ownIds(hub, note);
  if (same) return { id: same, status: 'known' };
  if (any && !options.force) {
    const reason = `This key has declared these bytes as ${any}, with another code. A new title or file name changes the code.`;
    const details = { subject: hub.url, remedy: 'Declare them a second time', option: 'force' };
    throw new IsccError('HUB_REFUSED', reason, details);
  }
  const headers = {
    'content-type': 'application/json',
    ...(options.force && { 'x-force-declaration': 'true' }),
  };
  try {
    const body = await ask(hub, '/declaration', {
      method: 'POST',
      headers,
      body: JSON.stringify(note),
    });
    return { id: declarationOf(hub, body).iscc_id, status: 'declared' };
  } catch (error) {
    if (!mayBeTaken(error)) throw error;
    return { id: await recover(hub, note, error), status: 'recovered' };
  }
}
