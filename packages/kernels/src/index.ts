export { MinHash } from './minhash.ts';
export { simHash } from './simhash.ts';
