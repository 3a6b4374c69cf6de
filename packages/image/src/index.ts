export { imageCode } from './iso.ts';
export { plugin as default } from './plugin.ts';
