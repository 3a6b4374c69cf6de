import av from '@iscc-kit/extractor-av';
import images from '@iscc-kit/extractor-image';
import portable from './plugins.js';

export default [...portable, images, av];
