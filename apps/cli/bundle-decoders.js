/**
 * Bundles the JavaScript of sharp and PDFium, which takes longer to load than a small file does to decode.
 * Their native and WebAssembly parts are still found from the installed packages, whose versions are pinned.
 */
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);
const installed = (name) => `require('node:module').createRequire(__filename).resolve('${name}')`;

/** For each library: its files that look for such parts, and their code as it must be in a bundle. */
const DECODERS = {
  sharp: {
    files: /[\\/]sharp[\\/]dist[\\/](?:sharp|libvips|utility)\.cjs$/,
    edit: (code) =>
      `const requireInstalled = require('node:module').createRequire(${installed('sharp')});\n` +
      code.replaceAll(
        /\brequire\((?=["'`](?:@img\/sharp-|\.\.\/src\/build))/g,
        'requireInstalled(',
      ),
  },
  '@embedpdf/pdfium': {
    files: /[\\/]@embedpdf[\\/]pdfium[\\/]dist[\\/]index\.cjs$/,
    edit: (code) =>
      `const installedFolder = require('node:path').dirname(${installed('@embedpdf/pdfium')});\n` +
      code.replaceAll('__dirname', 'installedFolder'),
  },
};

export const BUNDLED_DECODERS = Object.keys(DECODERS);

export const bundleDecoders = Object.entries(DECODERS).map(([name, { files, edit }]) => ({
  name: `bundle ${name}`,
  resolveId: { filter: { id: new RegExp(`^${name}$`) }, handler: () => resolve(name) },
  transform: { filter: { id: files }, handler: edit },
}));
