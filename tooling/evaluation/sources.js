/** The Debian 12 packages that the works come from. Each has its terms in its `copyright` file. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const CACHE = join(tmpdir(), 'iscc-kit-evaluation');

/** The version, and the credit. */
const PACKAGES = {
  'adwaita-icon-theme': ['43-1', 'The GNOME Project'],
  'asc-music': ['1.3-6', 'Michael Kievernagel'],
  'debian-reference-de': ['2.100', 'Osamu Aoki and the translators'],
  'debian-reference-en': ['2.100', 'Osamu Aoki'],
  'forensics-samples-files': ['1.1.4-5', 'Joao Eriberto Mota Filho'],
  fortunes: ['1:1.99.1-7.3', 'The Regents of the University of California and contributors'],
  'jargon-text': ['4.4.7-4.1', 'The Jargon File, edited by Eric S. Raymond'],
  'lomiri-wallpapers-16.04': ['20.04.0-2', 'Aitzol Berasategi, Peter Nerlich and others'],
  'lomiri-wallpapers-20.04': ['20.04.0-2', 'Jasper Roks, Lukas Baubkus and others'],
  'mate-backgrounds': ['1.26.0-1', 'The MATE contributors'],
  'opencv-doc': ['4.6.0+dfsg-12', 'The OpenCV contributors'],
  'plasma-workspace-wallpapers': ['4:5.27.5-2', 'The KDE Visual Design Group and contributors'],
  'python-kivy-examples': ['2.1.0-1', 'The Kivy team and contributors'],
  'python3-imageio': ['2.4.1-5', 'The imageio contributors'],
  'python3-skimage': ['0.19.3-8', 'The scikit-image team'],
  'singularity-music': ['007-2', 'Max McCracken'],
  'ukui-wallpapers': ['20.04.3-1.1', 'The Ubuntu Kylin contributors'],
};

function unpack(name) {
  const folder = join(CACHE, 'packages', name);
  if (existsSync(folder)) return folder;
  mkdirSync(join(CACHE, 'packages'), { recursive: true });
  const cwd = mkdtempSync(join(CACHE, 'download-'));
  const options = { cwd, stdio: ['ignore', 'ignore', 'inherit'] };
  try {
    execFileSync('apt-get', ['download', `${name}=${PACKAGES[name][0]}`], options);
    execFileSync('dpkg', ['-x', readdirSync(cwd)[0], 'files'], options);
    renameSync(join(cwd, 'files'), folder);
  } finally {
    rmSync(cwd, { recursive: true });
  }
  return folder;
}

/** The files of a package whose paths match, in order and without links. Nothing is installed. */
export function filesOf(name, pattern) {
  return readdirSync(unpack(name), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => pattern.test(path))
    .toSorted();
}
