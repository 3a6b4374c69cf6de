/** npm runs this when it installs from a git URL. pnpm runs it within our own set-up, which goes on to build. */
import { ensureReady } from './ensure.js';

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  // The flags of the outer `npm install --global` must not reach the `npx` that starts pnpm.
  for (const name of ['global', 'prefix', 'location']) delete process.env[`npm_config_${name}`];
  ensureReady();
}
