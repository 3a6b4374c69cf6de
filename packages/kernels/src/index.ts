export { simHash } from './simhash.ts';
