import plugins from './plugins.js';
import { serve } from './serve.js';

serve(plugins);
