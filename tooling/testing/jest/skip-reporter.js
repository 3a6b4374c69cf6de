/** Lists what was skipped and why. With CI=true, a skip fails the run. */
export default class SkipReporter {
  #error;

  constructor(config) {
    this.filtered = Boolean(config.testNamePattern);
  }

  onRunComplete(_contexts, run) {
    const skipped = run.testResults
      .flatMap((file) => file.testResults)
      .filter((test) => test.status !== 'passed' && test.status !== 'failed');
    if (skipped.length > 0 && !this.filtered) {
      for (const test of skipped) console.error(`Skipped: ${test.fullName}`);
      if (process.env.CI === 'true') {
        this.#error = new Error('With CI=true, a skipped test is a failure.');
        console.error(this.#error.message);
      }
    }
    const failed = run.numFailedTests + run.numRuntimeErrorTestSuites;
    console.error(`${run.numPassedTests} passed, ${failed} failed, ${skipped.length} skipped`);
  }

  getLastError() {
    return this.#error;
  }
}
