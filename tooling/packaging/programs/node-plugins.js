import av from '@iscc-kit/extractor-av';
import images from '@iscc-kit/extractor-image';
import office from '@iscc-kit/extractor-office';
import portable from './plugins.js';

export default [...portable, office, images, av];
