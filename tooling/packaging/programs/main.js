/** `main JOB PATH...` prints what the job gives for each path, as JSON. */
import { createPool } from '@iscc-kit/batch';
import { openCatalog } from '@iscc-kit/catalog';
import { createAvExtractor } from '@iscc-kit/extractor-av';
import pdf from '@iscc-kit/extractor-pdf';
import { createIscc, identify } from 'iscc-kit';
import plugins from './plugins.js';

const kit = createIscc({ plugins });

async function inPool(path, options) {
  const pool = await createPool({ jobs: 1, ...options });
  return pool.identify(path).finally(() => pool.close());
}

const JOBS = {
  explicit: (path) => kit.identify(path),
  found: (path) => identify(path),
  v1: (path) => kit.identify(path, { edition: 'v1' }),
  sum: (path) => kit.sum(path, { threads: 2 }),
  pdfjs: (path) => createIscc({ plugins: [pdf] }).extractText(path),
  wasm(path) {
    const av = createAvExtractor({ ffmpeg: '@iscc-kit/ffmpeg-wasm' });
    return createIscc({ plugins: [...plugins, av] }).identify(path);
  },
  pool: (path) => inPool(path),
  bundledPool(path) {
    const worker = process.argv[1].replace(/main(?=\.\w+$)/, 'pool-worker');
    return inPool(path, { bundled: { plugins, worker } });
  },
  async catalog(path) {
    await (await openCatalog(path)).close();
    return 'opened';
  },
};

const [job, ...paths] = process.argv.slice(2);
const outcomeOf = (path) => JOBS[job](path).catch(({ code, message }) => ({ code, message }));
void Promise.all(paths.map(outcomeOf)).then((outcomes) => console.log(JSON.stringify(outcomes)));
