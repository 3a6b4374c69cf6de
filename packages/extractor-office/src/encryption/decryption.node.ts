export { extractEncrypted } from './node/ooxml.ts';
export { unlock } from './node/xls.ts';
