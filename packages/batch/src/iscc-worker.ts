/** The pool's own worker. */
import { serve } from './serve.ts';

serve();
