/**
 * jest-light-runner 0.7.13 sends its settings to all workers once, when the first asks. One that starts later
 * would wait for them for ever. Here each test has a channel of its own, on which its worker is answered.
 */
import LightRunner from 'jest-light-runner/child-process';

function channelFor(workerData) {
  let reply;
  return {
    onMessage: (listener) => (reply = listener),
    postMessage(message) {
      if (message === 'jest-light-runner-get-worker-data')
        reply({ type: 'jest-light-runner-worker-data', workerData });
    },
  };
}

/* oxlint-disable no-underscore-dangle -- these are the library's names */
export default class Runner extends LightRunner {
  _runTest(test) {
    const { _globalConfig: globalConfig, _runtime: runtime } = this;
    const projectConfig = test.context.config;
    // The first test makes the pool, and so has the library's channel to itself.
    const { pool } = this._testRunners.get(projectConfig) ?? {};
    if (!pool || runtime !== 'child_process') return super._runTest(test);
    return pool.run(test.path, { channel: channelFor({ globalConfig, projectConfig, runtime }) });
  }
}
