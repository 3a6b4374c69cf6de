import { call } from './calls.js';

addEventListener('message', async ({ data }) => postMessage(await call(data), []));
