export { decode, encode } from './draft/component.ts';
