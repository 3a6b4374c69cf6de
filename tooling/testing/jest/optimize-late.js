/** Most code runs only briefly in a test, and no core is idle, so optimizing it early costs more than it saves. */
import { setFlagsFromString } from 'node:v8';

// These flags come and go with V8's versions. This is Node 20's.
if (process.versions.v8.startsWith('11.3.')) {
  setFlagsFromString('--wasm-tiering-budget=100000000 --interrupt-budget=2000000');
  setFlagsFromString('--wasm-lazy-validation');
}
