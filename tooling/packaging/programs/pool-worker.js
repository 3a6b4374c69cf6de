import { serve } from '@iscc-kit/batch/worker';
import plugins from './plugins.js';

serve({ plugins });
