export { decode, encode } from './v1/base58.ts';
export { encodeComponent } from './v1/component.ts';
export { parseUri, toUri } from './v1/uri.ts';
