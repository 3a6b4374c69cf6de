/** The Node of `runInWarmNode`. An order is a line of JSON. An answer is the status, and whether this process goes on. */
const { readSync, writeSync } = require('node:fs');
const { Readable } = require('node:stream');
const { pathToFileURL } = require('node:url');
const { keepWorkers } = require('./kept-workers.cjs');

const [ORDERS, ANSWERS] = [3, 4];
/** The caller's thread waits for the answer, so its own time limit can't fire. */
const MILLISECONDS = 100_000;
/** What Node ends with if a module's `await` can never be settled. */
const UNSETTLED = 13;

function nextOrder() {
  const [piece, pieces] = [Buffer.alloc(2 ** 16), []];
  while (pieces.at(-1)?.at(-1) !== 0x0a) {
    const length = readSync(ORDERS, piece);
    if (length === 0) return undefined;
    pieces.push(Buffer.from(piece.subarray(0, length)));
  }
  return JSON.parse(Buffer.concat(pieces).toString());
}

const listenersNow = () =>
  [process, process.stdout, process.stderr].flatMap((emitter) =>
    emitter
      .eventNames()
      .flatMap((name) => emitter.listeners(name).map((listener) => ({ emitter, name, listener }))),
  );

/** Does what the end of a process would. */
function undoListeners(kept, status) {
  for (const { emitter, name, listener } of listenersNow()) {
    if (kept.has(listener)) continue;
    emitter.off(name, listener);
    if (name === 'exit') listener(status);
  }
}

let runs = 0;

/** The query makes an ES module new, and the deletion a CommonJS one. */
function start(script) {
  delete require.cache[require.resolve(script)];
  return import(`${pathToFileURL(script).href}?${++runs}`);
}

const exit = process.exit.bind(process);

/** Where nothing is under way, stopping the script has the same effect as ending the process. */
function exitOrStop(status = process.exitCode ?? 0) {
  if (process.getActiveResourcesInfo().length > 0) exit(status);
  process.exitCode = status;
  process.once('uncaughtException', () => {});
  throw new Error('The script has called process.exit.');
}

const answerAtExit = (status) => writeSync(ANSWERS, Uint8Array.of(status, 0));

function serve() {
  const order = nextOrder();
  if (!order) return void process.off('exit', answerAtExit);
  const { script, args, cwd, env, input } = order;
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.argv = [process.execPath, script, ...args];
  const stdin = Readable.from([Buffer.from(input, 'base64')], { objectMode: false });
  Object.defineProperty(process, 'stdin', { value: stdin, configurable: true });

  const kept = new Set(listenersNow().map(({ listener }) => listener));
  const timer = setTimeout(() => process.kill(process.pid, 'SIGKILL'), MILLISECONDS).unref();
  let isSettled = false;
  void start(script).then(() => (isSettled = true));

  function finish() {
    clearTimeout(timer);
    const status = Number(process.exitCode ?? (isSettled ? 0 : UNSETTLED));
    undoListeners(kept, status);
    process.exitCode = undefined;
    writeSync(ANSWERS, Uint8Array.of(status, 1));
    serve();
  }
  // The script's own listeners come first.
  process.once('beforeExit', () => setImmediate(finish));
}

process.on('exit', answerAtExit);
process.exit = exitOrStop;
keepWorkers();
serve();
