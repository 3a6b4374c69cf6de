/** The pool's own worker. Its name is one that no file beside a bundle has by chance. */
import { serve } from './serve.ts';

serve();
