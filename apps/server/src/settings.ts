import { isIP } from 'node:net';
import type { Pool } from '@iscc-kit/batch';
import type { Catalog } from '@iscc-kit/catalog';
import { IsccError } from '@iscc-kit/codec';
import {
  checkArray,
  checkBoolean,
  checkOptions,
  checkString,
  invalidArgument,
} from '@iscc-kit/codec/check';
import type { ReadOptions } from 'iscc-kit';

export interface ServerOptions extends Pick<ReadOptions, 'profile' | 'limits'> {
  /** It reads the uploads. Its `queue` says how many may wait, and its `streamBytes` must allow for `uploadBytes`. */
  readonly pool: Pool;
  /** The catalog to search. */
  readonly catalog?: Catalog | undefined;
  /** `127.0.0.1` by default. Any other machine's access needs `token` or `noAuth`. */
  readonly host?: string | undefined;
  /** 8000 by default, and any free one for 0. */
  readonly port?: number | undefined;
  /** What clients must give as a bearer token, or as the password of basic authentication. */
  readonly token?: string | undefined;
  readonly noAuth?: boolean | undefined;
  /** On loopback: the names by which a proxy in front of it is called. */
  readonly allowHosts?: readonly string[] | undefined;
  /** The web pages that may call it, each as its origin, such as `https://example.org`. */
  readonly allowOrigins?: readonly string[] | undefined;
  /** 1 GiB by default. */
  readonly uploadBytes?: number | undefined;
  /** How long a client may take for its headers, and for each 16 KiB of an upload. 30 by default. */
  readonly patienceSeconds?: number | undefined;
  /** The folder of a web page to serve at `/`. */
  readonly page?: string | undefined;
  /** Gets the server's own faults, whose details a client sees only with the token. */
  readonly onError?: ((error: Error) => void) | undefined;
}

const DEFAULTS = {
  host: '127.0.0.1',
  port: 8000,
  noAuth: false,
  allowHosts: [] as readonly string[],
  allowOrigins: [] as readonly string[],
  uploadBytes: 2 ** 30,
  patienceSeconds: 30,
};
const NAMES = [
  ...Object.keys(DEFAULTS),
  'pool',
  'catalog',
  'token',
  'page',
  'profile',
  'limits',
  'onError',
];

export type Settings = ServerOptions & typeof DEFAULTS;

/** `host` is a name or an address, as in a URL or without its brackets. */
export const isLoopback = (host: string) =>
  /^(?:localhost|::1|\[::1\])$/i.test(host) || (isIP(host) === 4 && host.startsWith('127.'));

function checkAccess({ host, token, noAuth }: Settings): void {
  const refuse = (reason: string, option: string, remedy?: string) =>
    new IsccError('INVALID_ARGUMENT', reason, { option, remedy });
  if (token !== undefined && !/^[!-~]+$/.test(token))
    throw refuse('The token must be visible ASCII characters, without spaces.', 'token');
  if (token !== undefined && noAuth)
    throw refuse("A server with a token can't also let anyone in.", 'noAuth');
  if (token === undefined && !noAuth && !isLoopback(host)) {
    const reason = `On ${JSON.stringify(host)}, other machines can reach it.`;
    throw refuse(reason, 'noAuth', 'Give it a token, or let anyone in');
  }
}

/** As a browser names it, without a slash at its end. */
function originOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && url.href === `${url.origin}/` && !text.includes('*')) return url.origin;
  throw invalidArgument('allowOrigins', 'origins such as https://example.org', text);
}

export function settingsOf(options: ServerOptions): Settings {
  checkOptions(options, NAMES);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings = { ...DEFAULTS, ...Object.fromEntries(given) } as Settings;
  const { pool, host, port, noAuth, allowHosts, uploadBytes, patienceSeconds } = settings;
  if (typeof pool?.identifyAll !== 'function')
    throw invalidArgument('pool', 'a pool of @iscc-kit/batch', pool);
  checkString('host', host);
  checkBoolean('noAuth', noAuth);
  checkArray('allowHosts', allowHosts);
  checkArray('allowOrigins', settings.allowOrigins);
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw invalidArgument('port', 'from 0 to 65535', port);
  for (const [name, value] of Object.entries({ uploadBytes, patienceSeconds })) {
    if (!(Number.isFinite(value) && value > 0))
      throw invalidArgument(name, 'a positive number', value);
  }
  checkAccess(settings);
  return { ...settings, allowOrigins: settings.allowOrigins.map(originOf) };
}
