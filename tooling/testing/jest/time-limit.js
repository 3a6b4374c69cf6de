/** Ends a test or hook that hangs, which the runner doesn't. Speed is the benchmark's business. */
import { addEventHandler } from 'jest-circus';

const MILLISECONDS = Number(process.env.ISCC_TEST_SECONDS ?? 120) * 1000;

function limit(step) {
  const { fn } = step;
  step.fn = () => {
    let timer;
    const tooLate = new Promise((_, reject) => {
      const fail = () =>
        reject(new Error(`It had not ended after ${MILLISECONDS / 1000} seconds.`));
      timer = setTimeout(fail, MILLISECONDS);
    });
    return Promise.race([Promise.resolve().then(fn), tooLate]).finally(() => clearTimeout(timer));
  };
}

addEventHandler(({ name }, { currentDescribeBlock: block }) => {
  if (name === 'add_test') limit(block.children.at(-1));
  if (name === 'add_hook') limit(block.hooks.at(-1));
});
