/** See `sharpByRequire` in build.js. */
export { default } from 'sharp';
