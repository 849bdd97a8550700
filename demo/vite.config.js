import { defineConfig } from 'vite';

/**
 * Has the browser fetch the page's code and fonts at once. It would otherwise find them only after
 * the entry has run, and lay the page out a second time when the fonts come.
 * @type {import('vite').Plugin}
 */
const preload = {
  name: 'preload',
  transformIndexHtml: (_, { bundle = {} }) =>
    Object.keys(bundle).flatMap((path) => {
      const isFont = path.endsWith('.woff2');
      if (!isFont && !path.startsWith('assets/page-')) return [];
      const kind = isFont ? { rel: 'preload', as: 'font' } : { rel: 'modulepreload' };
      return {
        tag: 'link',
        attrs: { ...kind, href: `./${path}`, crossorigin: true },
        injectTo: 'head',
      };
    }),
};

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
  plugins: [preload],
  worker: { format: 'es' },
});
