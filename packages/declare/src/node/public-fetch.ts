/** Fetches a document that a stranger has named. It must not reach into the network that we are in. */
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { get } from 'node:https';
import { isIP } from 'node:net';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import ipaddr from 'ipaddr.js';
import type { FetchJson } from '../identity.ts';
import { readJson } from '../read-json.ts';

export interface PublicFetchOptions {
  /** The addresses of a host, in place of the system's resolver. */
  resolver?: (host: string) => Promise<readonly string[]>;
  /** Which addresses may be reached, in place of the public ones. */
  isAllowed?: (address: string) => boolean;
  /** Certificates to trust, in place of the system's. */
  ca?: string;
  /** For all of one request. */
  seconds?: number;
}

const LARGEST = 2 ** 18;

/** Of IPv6, only 2000::/3 is given out. */
export function isPublic(address: string): boolean {
  const parsed = ipaddr.process(address);
  return (
    parsed.range() === 'unicast' &&
    (parsed.kind() === 'ipv4' || parsed.match(ipaddr.parse('2000::'), 3))
  );
}

const systemResolver = async (host: string) =>
  (await lookup(host, { all: true })).map(({ address }) => address);

async function fetchJson(url: URL, options: PublicFetchOptions): Promise<unknown> {
  const { resolver = systemResolver, isAllowed = isPublic, ca, seconds = 10 } = options;
  if (url.protocol !== 'https:') throw new Error('only https is fetched');
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const addresses = isIP(host) ? [host] : await resolver(host);
  if (addresses.length === 0 || !addresses.every(isAllowed))
    throw new Error('its address is not public');
  const request = get(url, {
    headers: { accept: 'application/did+json, application/json' },
    // The addresses that were checked, and not those of a second look-up.
    lookup: (_host, { all }, give) => {
      const found = addresses.map((address) => ({ address, family: isIP(address) }));
      if (all) give(null, found);
      else give(null, found[0]!.address, found[0]!.family);
    },
    agent: false,
    ca,
    signal: AbortSignal.timeout(1000 * seconds),
  });
  try {
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    // From here on, an error shows in the body.
    request.on('error', () => {});
    if (response.statusCode !== 200)
      throw new Error(`its status is ${response.statusCode}, and no redirect is followed`);
    return await readJson(response, LARGEST);
  } finally {
    request.destroy();
  }
}

/** Over https, from public addresses, with no redirects, and within 10 seconds and 256 KiB. Each address is asked once. */
export function createPublicFetch(options: PublicFetchOptions = {}): FetchJson {
  const answers = new Map<string, Promise<unknown>>();
  return (url) => {
    if (!answers.has(url.href)) {
      const answer = fetchJson(url, options).catch((cause: unknown) => {
        const reason = `It can't be fetched: ${messageOf(cause).replace(/\.$/, '')}.`;
        throw new IsccError('NO_ANSWER', reason, { subject: url.href, cause });
      });
      answers.set(url.href, answer);
    }
    return answers.get(url.href)!;
  };
}
