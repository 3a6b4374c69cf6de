/** Child processes and temporary folders that outlive neither their job nor this process. */
import { execFile, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { aborted } from '../job.ts';

const cleanUps = new Set<() => void>();

/** The newest goes first, so a program is stopped before its folder is removed. */
function cleanUpAll(): void {
  for (const cleanUp of [...cleanUps].toReversed()) cleanUp();
}

/** Returns a function that cleans up now instead. */
function atExit(cleanUp: () => void): () => void {
  if (cleanUps.size === 0) process.on('exit', cleanUpAll);
  cleanUps.add(cleanUp);
  return () => {
    cleanUps.delete(cleanUp);
    if (cleanUps.size === 0) process.off('exit', cleanUpAll);
    cleanUp();
  };
}

function makeFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'iscc-av-'));
  } catch (cause) {
    const message = `A temporary folder can't be made: ${messageOf(cause)}.`;
    throw new IsccError('FILE_UNWRITABLE', message, { cause });
  }
}

export async function inTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = makeFolder();
  const remove = atExit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  try {
    return await work(folder);
  } finally {
    remove();
  }
}

interface Child {
  readonly stdin: Writable;
  readonly stdout: Readable;
  /** The exit status, once the process is gone. Rejects if it was aborted or killed. */
  readonly status: Promise<number>;
}

interface StartOptions {
  readonly signal: AbortSignal;
  readonly cwd?: string;
  /** Gets each line of stderr. */
  readonly onLine: (line: string) => void;
}

const working = new Set<string>();

/** A program that can't even tell its version fails every file, and the files aren't to blame. */
function whyBroken(program: string): Promise<string | undefined> {
  if (working.has(program)) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    execFile(program, ['-version'], { timeout: 30_000, windowsHide: true }, (error, _, stderr) => {
      if (!error) working.add(program);
      const [said] = stderr.trim().split('\n');
      resolve(error ? `doesn't work (${said || `status ${error.code}`}); reinstall it` : undefined);
    });
  });
}

export function start(name: string, program: string, args: string[], options: StartOptions): Child {
  const { signal, cwd, onLine } = options;
  if (signal.aborted) throw aborted(signal);
  // FFREPORT would leave log files behind, and colour would hide the levels of messages.
  const env = { ...process.env, FFREPORT: undefined, AV_LOG_FORCE_NOCOLOR: '1' };
  const child = spawn(program, args, { cwd, env, windowsHide: true });
  const kill = () => {
    child.kill('SIGKILL');
    child.stdout.destroy();
  };
  const release = atExit(kill);
  signal.addEventListener('abort', kill);
  createInterface({ input: child.stderr }).on('line', onLine);

  const status = new Promise<number>((resolve, reject) => {
    const fail = (what: string, cause?: unknown) =>
      reject(
        new IsccError('PLUGIN_FAILED', `The program ${name} (${program}) ${what}.`, { cause }),
      );
    child.on('error', (cause) => fail(`can't be run: ${cause.message}`, cause));
    child.on('close', (code, killer) => {
      signal.removeEventListener('abort', kill);
      release();
      if (signal.aborted) reject(aborted(signal));
      else if (code === null) fail(`was ended by ${killer}`);
      else if (code === 0) resolve(code);
      else void whyBroken(program).then((reason) => (reason ? fail(reason) : resolve(code)));
    });
  });
  return { stdin: child.stdin, stdout: child.stdout, status };
}

/** Waits for a program whose output is text. */
export async function finish(child: Child): Promise<{ status: number; output: string }> {
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (piece: string) => (output += piece));
  const status = await child.status;
  return { status, output };
}
