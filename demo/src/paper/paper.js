// The paper's tab: threshold queries on one column, and what they cost.

/** @import { Loader } from '../loader.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { mountAnswers } from './answers.js';
import { mountControls } from './controls.js';
import { mountExplainer } from './explainer.js';
import { mountRace } from './race.js';
import { mountSearch } from './search.js';
import { mountSpace } from './space.js';

/**
 * @param {Explorer} explorer
 * @param {Loader} loader
 */
export function mountPaper(explorer, loader) {
  mountControls(explorer, loader);
  mountSearch(explorer);
  mountAnswers(explorer);
  mountRace(explorer);
  mountSpace(explorer);
  mountExplainer();
}
