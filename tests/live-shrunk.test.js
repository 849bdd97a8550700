// The model test of live tables and views, with the size thresholds shrunk.
import './support/shrunk.js';

await import('./live.test.js');
