/** `sslmode` and its files, as libpq has them. The driver gives the modes other meanings, and warns of that. */
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import { IsccError } from '@iscc-kit/codec';
import { checkOneOf } from '@iscc-kit/codec/check';

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'] as const;

/** With the name under which each is looked for in the user's folder. */
const FILES = {
  sslrootcert: 'root.crt',
  sslcrl: 'root.crl',
  sslcert: 'postgresql.crt',
  sslkey: 'postgresql.key',
};

const PARAMETERS = new Set(['ssl', 'sslmode', 'sslpassword', ...Object.keys(FILES)]);

/** The driver's own `ssl=…` keeps the meaning that it has there. */
const MODE_OF_SSL: Record<string, string> = {
  0: 'disable',
  false: 'disable',
  'no-verify': 'no-verify',
};

/** False is without TLS. */
export type Transport = ConnectionOptions | false;

/** Splits a URL into its TLS parameters and the rest. */
export function takeTlsParameters(url: string): { rest: string; given: Map<string, string> } {
  const [, start = url, query = ''] = /^([^?]*)\?(.*)$/s.exec(url) ?? [];
  const given = new Map<string, string>();
  const others = query.split('&').filter((pair) => {
    const [[name, value] = ['', '']] = new URLSearchParams(pair);
    if (PARAMETERS.has(name)) given.set(name, value);
    return name !== '' && !PARAMETERS.has(name);
  });
  return { rest: others.length > 0 ? `${start}?${others.join('&')}` : start, given };
}

const userFolder = () =>
  process.platform === 'win32'
    ? join(process.env.APPDATA ?? '', 'postgresql')
    : join(homedir(), '.postgresql');

type Given = ReadonlyMap<string, string>;

const settingOf = (given: Given, name: string) =>
  given.get(name) || process.env[`PG${name.toUpperCase()}`] || undefined;

/** Only a file that the URL names has to be there. */
function fileOf(given: Given, name: keyof typeof FILES): Buffer | undefined {
  const path = settingOf(given, name) ?? join(userFolder(), FILES[name]);
  return given.get(name) || existsSync(path) ? readFileSync(path) : undefined;
}

/** Whoever names a certificate and no mode gets the strictest one. */
function modeOf(given: Given, wantsTls: boolean): string {
  const ssl = given.get('ssl');
  const namesFile = Object.keys(FILES).some((name) => given.get(name));
  return (
    given.get('sslmode') ||
    (ssl && (MODE_OF_SSL[ssl] ?? 'verify-full')) ||
    (namesFile && 'verify-full') ||
    process.env.PGSSLMODE ||
    (wantsTls ? 'verify-full' : 'prefer')
  );
}

/** The ways to connect, in the order in which they are tried. `isDirect` is for `sslnegotiation=direct`. */
export function transportsOf(given: Given, { isSocket = false, isDirect = false }): Transport[] {
  const refuse = (message: string) => new IsccError('INVALID_ARGUMENT', message);
  const trustsSystem = settingOf(given, 'sslrootcert') === 'system';
  const mode = modeOf(given, trustsSystem || isDirect);
  if (mode !== 'no-verify') checkOneOf('sslmode', mode, MODES);
  if (trustsSystem && mode !== 'verify-full')
    throw refuse('sslmode must be verify-full with sslrootcert=system.');
  if (isDirect && MODES.slice(0, 3).some((weak) => weak === mode))
    throw refuse('sslmode must be require or stricter with sslnegotiation=direct.');
  if (mode === 'disable' || isSocket) return [false];

  const ca = trustsSystem || mode === 'no-verify' ? undefined : fileOf(given, 'sslrootcert');
  if (mode === 'verify-ca' && !ca) {
    throw refuse(
      `sslmode=verify-ca needs the authority's certificate. Name it with sslrootcert, or put it in ${join(userFolder(), FILES.sslrootcert)}.`,
    );
  }
  const cert = fileOf(given, 'sslcert');
  const tls: ConnectionOptions = {
    ca,
    crl: ca && fileOf(given, 'sslcrl'),
    cert,
    key: cert && fileOf(given, 'sslkey'),
    passphrase: given.get('sslpassword'),
    // In any mode, a root certificate that is there is used.
    rejectUnauthorized: mode === 'verify-full' || ca !== undefined,
    ...(mode !== 'verify-full' && { checkServerIdentity: () => undefined }),
  };
  if (mode === 'allow') return [false, tls];
  return mode === 'prefer' ? [tls, false] : [tls];
}
