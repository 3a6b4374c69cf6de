/** Who may ask. */
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { Refusal } from './errors.ts';
import { isLoopback, type Settings } from './settings.ts';

const digestOf = (text: string) => createHash('sha256').update(text).digest();

/** As a password, the token can stand in a base URL. */
function tokenIn({ authorization = '' }: IncomingHttpHeaders): string {
  const [, scheme = '', value = ''] = /^(\w+) +(\S+)$/.exec(authorization) ?? [];
  if (scheme.toLowerCase() === 'bearer') return value;
  if (scheme.toLowerCase() !== 'basic') return '';
  return Buffer.from(value, 'base64')
    .toString()
    .replace(/^[^:]*:?/, '');
}

export const hasToken = (headers: IncomingHttpHeaders, { token }: Settings) =>
  token !== undefined && timingSafeEqual(digestOf(tokenIn(headers)), digestOf(token));

export function checkToken(headers: IncomingHttpHeaders, settings: Settings): void {
  if (settings.token === undefined || hasToken(headers, settings)) return;
  throw new Refusal(
    401,
    'UNAUTHORIZED',
    'It needs the header "Authorization: Bearer TOKEN", with the right token.',
  );
}

/** Any web page can have a browser call loopback, also under a name of its own that leads there. */
export function checkSite({ host = '', origin }: IncomingHttpHeaders, settings: Settings): void {
  if (!isLoopback(settings.host)) return;
  const isAllowed = (name: string) => settings.allowHosts.some((one) => one.toLowerCase() === name);
  const name = host.replace(/:\d+$/, '').toLowerCase();
  if (!isLoopback(name) && !isAllowed(name)) {
    throw new Refusal(
      403,
      'FORBIDDEN',
      "The Host header doesn't name this machine. Call it as localhost.",
    );
  }
  if (origin === undefined || settings.allowOrigins.includes(origin)) return;
  const site = URL.canParse(origin) ? new URL(origin) : undefined;
  if (site && (site.host === host.toLowerCase() || isAllowed(site.hostname))) return;
  throw new Refusal(403, 'FORBIDDEN', 'A page of another origin may not call this server.');
}
