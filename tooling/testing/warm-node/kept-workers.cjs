/**
 * Keeps the workers of a pool for the pools of later runs. A pool forks and kills them as ever, but a worker
 * that has done its last order without an error is only set aside.
 */
const processes = require('node:child_process');
const { existsSync, mkdtempSync, readFileSync, rmSync } = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { tmpdir } = require('node:os');
const paths = require('node:path');

const { fork } = processes;
const kill = process.kill.bind(process);
const home = tmpdir();

/** By their process IDs. */
const workers = new Map();

/** A worker loads these plugins when it starts, and two folders may mean different ones by one name. */
function namesPlugins(folder) {
  const manifest = paths.join(folder, 'package.json');
  if (existsSync(manifest)) return /"iscc"\s*:\s*\{/.test(readFileSync(manifest, 'utf8'));
  const parent = paths.dirname(folder);
  return parent !== folder && namesPlugins(parent);
}

const withFolder = (env, folder) => ({
  ...env,
  TMPDIR: folder,
  TEMP: folder,
  TMP: folder,
  ISCC_POOL_FOLDER: folder,
});

function start(script, options, kind) {
  // The pool removes the folder that it has given. This one goes with the worker.
  const folder = mkdtempSync(paths.join(home, 'iscc-kept-'));
  const child = fork(script, [], { ...options, env: withFolder(options.env, folder) });
  const worker = { child, kind, isSound: true, lentIn: undefined };
  const send = child.send.bind(child);
  child.send = (message) => {
    worker.isSound = false;
    // A new worker would start in the folder of its pool.
    return send(message.task ? { ...message, folder: message.folder ?? worker.lentIn } : message);
  };
  child.on('message', ({ isDone }) => (worker.isSound ||= Boolean(isDone)));
  child.on('exit', () => {
    workers.delete(child.pid);
    rmSync(folder, { recursive: true, force: true });
  });
  workers.set(child.pid, worker);
  return worker;
}

function lend(script, plugins, options) {
  const isWorker = options?.env?.ISCC_POOL_FOLDER;
  if (!isWorker || plugins.length > 0 || namesPlugins(options.cwd))
    return fork(script, plugins, options);
  const kind = JSON.stringify([
    script,
    options.execArgv,
    options.stdio,
    withFolder(options.env, ''),
  ]);
  const idle = [...workers.values()].find((one) => one.kind === kind && !one.lentIn);
  const worker = idle ?? start(script, options, kind);
  worker.lentIn = options.cwd;
  return worker.child.removeAllListeners('error');
}

/** A pool kills a worker's whole group, by the negative of its ID. */
function takeBack(pid, signal) {
  const worker = workers.get(Math.abs(pid));
  if (!worker?.isSound) return kill(pid, signal);
  worker.lentIn = undefined;
  worker.child.unref();
  worker.child.channel?.unref();
  worker.child.emit('close', null, signal);
  return true;
}

exports.keepWorkers = () => {
  processes.fork = lend;
  process.kill = takeBack;
  syncBuiltinESMExports();
};
