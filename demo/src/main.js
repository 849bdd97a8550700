// This entry is tiny, so that the worker and the first rows load beside the rest of the page's code.
import './data/head-start.js';

const start = () => import('./page.js');
if (document.readyState === 'loading')
  document.addEventListener('readystatechange', start, { once: true });
else start();
