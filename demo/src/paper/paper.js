// The paper's tab: threshold queries on one column, and what they cost.

/** @import { Explorer } from '../view/explorer.js' */

import { byId, setBusy } from '../dom.js';
import { showFailure } from '../panels/failure.js';
import { mountAnswers, TOP_COUNT } from './answers.js';
import { mountControls } from './controls.js';
import { mountRace } from './race.js';
import { mountSearch } from './search.js';
import { mountSpace } from './space.js';

/** @param {Explorer} explorer */
export function mountPaper(explorer) {
  mountControls(explorer);
  mountSearch(explorer);
  mountSpace(explorer);
  const drawAnswers = mountAnswers(explorer);
  const race = mountRace();
  explorer.ask({
    keys: ['column', 'range', 'tau', 'traced'],
    tab: 'paper',
    method: 'inspect',
    requestsOf: ({ column, range, tau, traced }) => ({
      found: { column, range, tau, traced, k: TOP_COUNT },
    }),
    draw({ found }, frame) {
      drawAnswers(found, frame);
      race(found, frame);
    },
  });
  // It alone needs the library on the page's own thread, which can wait until someone looks.
  explorer.watch([], loadExplainer, { tab: 'paper' });
}

async function loadExplainer() {
  setBusy(byId('explainer'), true);
  try {
    const { mountExplainer } = await import('./explainer.js');
    // Loading the library and building with it would make one long task.
    await new Promise((resolve) => setTimeout(resolve));
    mountExplainer();
  } catch (error) {
    showFailure('Could not load “How it works”.', error);
  }
  setBusy(byId('explainer'), false);
}
