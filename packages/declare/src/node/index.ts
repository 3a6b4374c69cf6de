export { keyFilePath, loadKey, saveKey } from './key-file.ts';
export { createPublicFetch, type PublicFetchOptions } from './public-fetch.ts';
