// The model test of requests, with the size thresholds shrunk.
import './support/shrunk.js';

await import('./query-model.test.js');
