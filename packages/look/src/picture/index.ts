export { describePictures } from './describe.ts';
export { COARSE_PIXELS, FINE_PIXELS, pictureOf, shrink, type Picture } from './picture.ts';
export { areSamePictures } from './same.ts';
