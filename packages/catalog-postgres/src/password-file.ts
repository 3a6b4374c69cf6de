/** `~/.pgpass`, as libpq reads it. The driver's own reader is deprecated, and prints warnings. */
import { readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';

export interface Login {
  readonly host: string;
  readonly port: number;
  readonly database?: string;
  readonly user?: string;
}

const IS_WINDOWS = process.platform === 'win32';

/** A backslash escapes the next character. */
const FIELD = String.raw`((?:\\.|[^:\\])*)`;
const LINE = new RegExp(String.raw`^(?!#)${FIELD}:${FIELD}:${FIELD}:${FIELD}:((?:\\.?|[^:\\])*)`);

const unescaped = (field: string) => field.replaceAll(/\\(.)/g, '$1');

/** Where builds of libpq have their socket. A line for `localhost` holds for those too. */
const USUAL_SOCKETS = /^\/(?:tmp|(?:var\/)?run\/postgresql)$/;

function passwordIn(text: string, { host, port, database, user }: Login): string | undefined {
  const wanted = [[host, USUAL_SOCKETS.test(host) && 'localhost'], [`${port}`], [database], [user]];
  for (const line of text.split(/\r?\n/)) {
    const fields = LINE.exec(line)?.slice(1);
    const matches = (values: unknown[], at: number) =>
      fields?.[at] === '*' || values.includes(unescaped(fields![at]!));
    if (fields && wanted.every(matches)) return unescaped(fields[4]!);
  }
  return undefined;
}

/** For a server that asks for a password where none was given. It fails with the reason if there is none. */
export async function passwordFromFile(login: Login): Promise<string> {
  const path =
    process.env.PGPASSFILE ||
    (IS_WINDOWS
      ? join(process.env.APPDATA ?? '', 'postgresql', 'pgpass.conf')
      : join(homedir(), '.pgpass'));
  const none = (reason: string) =>
    Object.assign(new Error(`It asks for a password, and ${reason}`), { code: '28P01' });
  const file = await stat(path).catch(() => undefined);
  if (!file?.isFile()) throw none(`there is none in the URL, PGPASSWORD or ${path}`);
  if (!IS_WINDOWS && file.mode & 0o077)
    throw none(`${path} is ignored while others have access to it. Use chmod 600`);
  const text = await readFile(path, 'utf8').catch(() => undefined);
  if (text === undefined) throw none(`${path} can't be read`);
  const password = passwordIn(text, login);
  if (!password) throw none(`${path} has none for this host, port, database and user`);
  return password;
}
