/** A key where iscc-crypto keeps it. */
import { mkdir, readFile, rm, open } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { invalid } from '../json.ts';
import { keyOf, type Key } from '../keys.ts';

const SECRET = 'ISCC_CRYPTO_SECRET_KEY';
const NAME = 'iscc-crypto';

/** In the user's data folder, as Python's platformdirs has it. */
export function keyFilePath(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA = join(homedir(), 'AppData', 'Local') } = process.env;
  const folders: Partial<Record<string, string>> = {
    win32: join(LOCALAPPDATA, NAME, NAME),
    darwin: join(homedir(), 'Library', 'Application Support', NAME),
  };
  const folder =
    folders[process.platform] ?? join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), NAME);
  return join(folder, 'keypair.json');
}

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

async function textOf(path: string): Promise<string> {
  try {
    return await readFile(path, 'utf8');
  } catch (cause) {
    if (codeOf(cause) !== 'ENOENT')
      throw new IsccError('FILE_UNREADABLE', `It can't be read: ${messageOf(cause)}`);
    throw new IsccError('FILE_NOT_FOUND', 'There is no key here.', {
      remedy: `Make one with "iscc keygen", or set ${SECRET}`,
    });
  }
}

function keyIn(text: string): Key {
  let stored: Record<string, string | null | undefined>;
  try {
    stored = { ...(JSON.parse(text.replace(/^\ufeff/, '')) as typeof stored) };
  } catch {
    // The parser's message would quote the file.
    throw invalid('It is no JSON.');
  }
  const key = keyOf(stored.secret_key ?? '', {
    controller: stored.controller ?? undefined,
    keyId: stored.key_id ?? undefined,
  });
  if ((stored.public_key ?? key.publicKey) !== key.publicKey)
    throw invalid('Its public key is not that of its secret key.');
  return key;
}

/** The key in `path`. Without one, that of iscc-crypto's variables, or else of its file. */
export async function loadKey(path?: string): Promise<Key> {
  const {
    [SECRET]: secret,
    ISCC_CRYPTO_CONTROLLER: controller,
    ISCC_CRYPTO_KEY_ID: keyId,
  } = process.env;
  if (/^z3u[\dA-Za-z]{45}$/.test(path ?? ''))
    throw invalid(`That is a secret key, and no file. Put it in ${SECRET}.`);
  const file = path ?? (secret ? undefined : keyFilePath());
  try {
    if (file !== undefined) return keyIn(await textOf(file));
    return keyOf(secret!.trim(), {
      controller: controller || undefined,
      keyId: keyId || undefined,
    });
  } catch (error) {
    throw IsccError.from(error as IsccError, { subject: file ?? SECRET });
  }
}

/** Only its user can read the file. One that is there is never replaced. */
export async function saveKey(key: Key, path = keyFilePath()): Promise<string> {
  const { publicKey, secretKey, controller, keyId } = key;
  const stored = { public_key: publicKey, secret_key: secretKey, controller, key_id: keyId };
  let file;
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    file = await open(path, 'wx', 0o600);
    await file.writeFile(`${JSON.stringify(stored, undefined, 2)}\n`);
    await file.sync();
    return path;
  } catch (cause) {
    if (file) await rm(path);
    const isThere =
      codeOf(cause) === 'EEXIST' && (cause as NodeJS.ErrnoException).syscall === 'open';
    const reason = isThere
      ? 'It is there already, and a key is never overwritten.'
      : `It can't be written: ${messageOf(cause)}`;
    throw new IsccError('FILE_UNWRITABLE', reason, { subject: path, cause });
  } finally {
    await file?.close();
  }
}
