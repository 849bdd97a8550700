// The dashboard's tab: filters, rankings and comparisons across the columns.

/** @import { Explorer } from '../view/explorer.js' */

import { mountCards } from './cards.js';
import { mountChips } from './chips.js';
import { mountCodeDialog } from './code-dialog.js';
import { mountFirstRows } from './first-rows.js';
import { mountMovers } from './movers.js';
import { mountReplay } from './replay.js';
import { mountToolbar } from './toolbar.js';
import { mountWeekCard } from './week-card.js';

/** @param {Explorer} explorer */
export function mountDashboard(explorer) {
  mountToolbar(explorer);
  mountChips(explorer);
  mountCards(explorer);
  mountMovers(explorer);
  mountWeekCard(explorer);
  mountFirstRows(explorer);
  mountCodeDialog(explorer);
  mountReplay(explorer);
}
