export { ScaleSpace, type Keypoint } from './keypoints/scale-space.ts';
