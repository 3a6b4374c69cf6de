export { Translator } from './translator.ts';
export { WindowHasher } from './window-hasher.ts';
