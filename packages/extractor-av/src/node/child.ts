/** Child processes and temporary folders that outlive neither their job nor this process. */
import { execFile, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { IsccError } from '@iscc-kit/codec';
import { abortError, messageOf, throwIfAborted } from '@iscc-kit/codec/check';
import type { Command } from '../runner.ts';
import { Interrupted } from '../job.ts';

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

/** ffmpeg catches these signals, and then ends with 255. */
const isStopped = (code: number | null, killer: string | null) =>
  code === 255 || killer === 'SIGTERM' || killer === 'SIGINT';

/** Gives the exit status once the process is gone. Rejects if it was aborted or killed. */
export function runProgram(program: string, command: Command, cwd?: string): Promise<number> {
  const { program: name, args, signal, onLine, onOutput, whenReady } = command;
  throwIfAborted(signal);
  // FFREPORT would leave log files behind, and colour would hide the levels of messages.
  const env = { ...process.env, FFREPORT: undefined, AV_LOG_FORCE_NOCOLOR: '1' };
  const child = spawn(program, args, {
    cwd,
    env,
    windowsHide: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const kill = () => {
    child.kill('SIGKILL');
    child.stdout.destroy();
  };
  const release = atExit(kill);
  signal.addEventListener('abort', kill);
  createInterface({ input: child.stderr }).on('line', onLine);
  child.stdout.on('data', (bytes: Uint8Array) => {
    onOutput?.(bytes);
    const ready = whenReady?.();
    if (!ready) return;
    child.stdout.pause();
    void ready.then(() => child.stdout.resume());
  });

  return new Promise<number>((resolve, reject) => {
    const fail = (what: string, cause?: unknown) =>
      reject(
        new IsccError('PLUGIN_FAILED', `The program ${name} (${program}) ${what}.`, { cause }),
      );
    child.on('error', (cause) => fail(`can't be run: ${cause.message}`, cause));
    child.on('close', (code, killer) => {
      signal.removeEventListener('abort', kill);
      release();
      if (signal.aborted) reject(abortError(signal));
      else if (isStopped(code, killer)) reject(new Interrupted(`${name} was stopped by a signal.`));
      else if (code === null) fail(`was ended by ${killer}`);
      else if (code === 0) resolve(code);
      else void whyBroken(program).then((reason) => (reason ? fail(reason) : resolve(code)));
    });
  });
}
