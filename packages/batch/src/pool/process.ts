import { fork, type ChildProcess } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { FOLDER_VARIABLE } from './messages.ts';
import { lowerPriority } from './priority.ts';
import type { Scratch } from './scratch.ts';
import { V8_FLAGS } from './v8-flags.ts';

const HAS_GROUPS = process.platform !== 'win32';
const IS_NODE = !('bun' in process.versions || 'deno' in process.versions);

/** The caller's flags that say how modules load or how much memory there is. Others, such as `--eval`, are its alone. */
const WITH_VALUE = /^(?:-r|-C|--require|--import|--conditions|--(?:experimental-)?loader)$/;
const SHARED =
  /^--(?:require|import|conditions|loader|experimental-|preserve-symlinks|max-old-space-size=|no-warnings|disable-warning=)/;

const sharedFlags = (flags: readonly string[]) =>
  flags.filter(
    (flag, at) =>
      WITH_VALUE.test(flag) || SHARED.test(flag) || WITH_VALUE.test(flags[at - 1] ?? ''),
  );

/** Most files need none, so a folder that can't be made is an error only for those that do. */
function temporaryFolders(scratch: Scratch): Record<string, string> {
  try {
    const own = scratch.newPath('worker');
    mkdirSync(own);
    return { TMPDIR: own, TEMP: own, TMP: own, [FOLDER_VARIABLE]: scratch.folder };
  } catch {
    return { [FOLDER_VARIABLE]: '' };
  }
}

interface ProcessSettings {
  readonly script: string;
  /** Of the plugins to load. */
  readonly names: readonly string[];
  readonly showOutput: boolean;
  readonly lowPriority?: boolean;
  readonly home: string;
}

export interface WorkerProcess {
  readonly child: ChildProcess;
  /** Resolves when it has ended and its temporary files are gone. */
  readonly ended: Promise<void>;
  /** Ends it at once, with the programs that it has started. */
  readonly kill: () => void;
}

/** With any V8 flag, Node can't use the bytecode of its own modules. For one light file, that costs more than tuning gains. */
export function startProcess(
  settings: ProcessSettings,
  scratch: Scratch,
  { tuned = true } = {},
): WorkerProcess {
  const folders = temporaryFolders(scratch);
  const output = settings.showOutput ? 2 : 'ignore';
  const child = fork(settings.script, settings.names, {
    // With the caller's standard input, a path such as /dev/stdin means the same to both.
    stdio: ['inherit', output, output, 'ipc'],
    serialization: 'advanced',
    cwd: settings.home,
    execArgv: IS_NODE ? [...(tuned ? V8_FLAGS : []), ...sharedFlags(process.execArgv)] : [],
    env: { ...process.env, ...folders },
    // In a group of its own, it can be stopped together with the programs that it has started.
    detached: HAS_GROUPS,
  });
  // A failure to start or to send shows as the end of the process.
  child.on('error', () => {});
  if (settings.lowPriority) lowerPriority(child);

  let hasEnded = false;
  function kill() {
    try {
      if (child.pid && !hasEnded) process.kill(HAS_GROUPS ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }
  const ended = new Promise((resolve) => child.once('close', resolve)).then(async () => {
    // A crash leaves its programs running.
    if (HAS_GROUPS) kill();
    hasEnded = true;
    if (folders.TMPDIR) await scratch.remove(folders.TMPDIR);
  });
  return { child, ended, kill };
}
