import { serve } from '@iscc-kit/batch/worker';
import plugins from './node-plugins.js';

serve({ plugins });
