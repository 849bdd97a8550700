import { mountDashboard } from './dashboard/dashboard.js';
import { Loader } from './loader.js';
import { mountFileDrop } from './panels/file-drop.js';
import { mountFileOptions } from './panels/file-options.js';
import { mountMasthead } from './panels/masthead.js';
import { mountPaper } from './paper/paper.js';
import { mountTimeline } from './timeline/timeline.js';
import { Explorer } from './view/explorer.js';
import { mountHistory } from './view/history.js';

const explorer = new Explorer();
const loader = new Loader(explorer);
mountHistory(explorer, (place) => loader.visit(place));
loader.visit(location.hash);

mountMasthead(explorer);
mountFileDrop(loader);
mountFileOptions(explorer, loader);
mountTimeline(explorer);
mountDashboard(explorer);
mountPaper(explorer);
