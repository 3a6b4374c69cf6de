import { createIscc } from 'iscc-kit';

/** Gives the page the function that the check calls. */
export function serve(plugins) {
  const kit = createIscc({ plugins });
  globalThis.identifyAt = async (url) =>
    kit
      .identify(await (await fetch(url)).blob(), { filename: url.split('/').at(-1) })
      .catch(({ code, message }) => ({ code, message }));
}
