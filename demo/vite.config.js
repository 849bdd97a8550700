import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  // Relative addresses, so that the site works under any path.
  base: './',
  appType: 'mpa',
  publicDir: 'build',
  // The page's content security policy allows no data: addresses.
  build: { assetsInlineLimit: 0 },
  // The package is linked from the folder above, which has a copy of its own.
  resolve: { dedupe: ['hyparquet'] },
  worker: { format: 'es' },
});
