import { defineConfig, type Plugin } from 'vite';
import { noticesOf } from '../../tooling/release/notices.js';

/** The workers are bundled by themselves, before the page. */
const modules: string[] = [];
const listModules = (): Plugin => ({
  name: 'list-modules',
  renderChunk: (_, { moduleIds }) => void modules.push(...moduleIds),
});
const writeLicences: Plugin = {
  name: 'write-licences',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source: noticesOf(modules) });
  },
};

export default defineConfig({
  // Relative addresses let any static host serve the page, under any path.
  base: './',
  plugins: [listModules(), writeLicences],
  // The reader of tar files asks for Node's module of this name.
  resolve: { dedupe: ['events'] },
  worker: { format: 'es', plugins: () => [listModules()] },
  build: {
    target: 'es2023',
    // The Content-Security-Policy allows no data: addresses.
    assetsInlineLimit: 0,
    modulePreload: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
  },
});
