import { Loader } from './loader.js';
import { mountAnswers } from './panels/answers.js';
import { mountControls } from './panels/controls.js';
import { mountExplainer } from './panels/explainer.js';
import { mountFileDrop } from './panels/file-drop.js';
import { mountFileOptions } from './panels/file-options.js';
import { mountRace } from './panels/race.js';
import { mountSearch } from './panels/search.js';
import { mountSpace } from './panels/space.js';
import { mountTimeline } from './timeline/timeline.js';
import { Explorer } from './view/explorer.js';

const explorer = new Explorer();
const loader = new Loader(explorer);
loader.openFlights(location.hash);
addEventListener('hashchange', () => loader.openFlights(location.hash));

mountControls(explorer, loader);
mountFileDrop(loader);
mountFileOptions(explorer, loader);
mountSearch(explorer);
mountTimeline(explorer);
mountAnswers(explorer);
mountRace(explorer);
mountSpace(explorer);
mountExplainer();
