/** The command as people install it: from its tarballs, with npm, outside the checkout. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACK = fileURLToPath(new URL('../release/pack.js', import.meta.url));

/** Gives the path of its script. */
export function installCommand(folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  const tarballs = execFileSync(process.execPath, [PACK, 'cli', 'ffmpeg-wasm'], {
    env: { ...process.env, ISCC_TARBALLS: folder },
    encoding: 'utf8',
  });
  const wanted = tarballs.trim().split('\n');
  execFileSync('npm', ['install', '--prefix', folder, '--prefer-offline', ...wanted]);
  return join(folder, 'node_modules/@iscc-kit/cli/bin/iscc.js');
}
