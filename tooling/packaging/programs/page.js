import { createIscc } from 'iscc-kit';
import plugins from './plugins.js';

const kit = createIscc({ plugins });

globalThis.identifyAt = async (url) =>
  kit
    .identify(await (await fetch(url)).blob(), { filename: url.split('/').at(-1) })
    .catch(({ code, message }) => ({ code, message }));
