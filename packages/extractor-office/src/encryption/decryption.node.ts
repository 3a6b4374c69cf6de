export { extractEncrypted } from './ooxml.ts';
export { unlock } from './xls.ts';
