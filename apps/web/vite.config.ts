import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let any static host serve the page, under any path.
  base: './',
  plugins: [],
  worker: { format: 'es' },
  build: {
    target: 'es2023',
    // The Content-Security-Policy allows no data: addresses.
    assetsInlineLimit: 0,
    modulePreload: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
  },
});
