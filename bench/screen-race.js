// Times whole screens, with the contenders taking turns.
import { assertSameScreen } from './contenders/screen.js';
import { SCREEN } from './screen.js';
import { quantile } from './timing.js';

/** @import { Ask } from './contenders/screen.js' */
/** @import { Answer, Period } from './screen.js' */

/**
 * @typedef {object} Entrant
 * @property {Ask} ask
 * @property {(request: number) => void} [before] Runs before each request, and is not timed.
 *
 * @typedef {object} ScreenTimes Milliseconds for each request, and then for all of them.
 * @property {number[]} first In the first screen that the entrant answered.
 * @property {number[]} median Over the screens of the later rounds.
 */

/** The first round is reported apart from the others. */
const ROUNDS = 8;
const TURN_MILLISECONDS = 200;

/**
 * @param {Entrant} entrant
 * @param {Period} period
 */
export function runScreen({ ask, before }, period) {
  /** @type {Answer[]} */
  const answers = [];
  const times = SCREEN.map((_, request) => {
    before?.(request);
    const started = performance.now();
    answers.push(ask(request, period));
    return performance.now() - started;
  });
  return { answers, times: [...times, times.reduce((sum, time) => sum + time)] };
}

/**
 * @param {Entrant} entrant
 * @param {Period[]} periods It answers the first, and as many more as fit in a turn.
 */
function takeTurn(entrant, periods) {
  const deadline = performance.now() + TURN_MILLISECONDS;
  const screens = [];
  do screens.push(runScreen(entrant, periods[screens.length]));
  while (screens.length < periods.length && performance.now() < deadline);
  return screens;
}

/**
 * In every round, the two must agree on each period that both have answered.
 * @param {[Entrant, Entrant]} entrants
 * @param {(round: number) => Period[]} startRound
 * @returns {ScreenTimes[]}
 */
export function raceScreens(entrants, startRound) {
  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const periods = startRound(round);
    const turns = entrants.map((entrant) => takeTurn(entrant, periods));
    const [ours, theirs] = turns;
    for (let i = 0; i < Math.min(ours.length, theirs.length); i++)
      assertSameScreen(ours[i].answers, theirs[i].answers);
    return turns.map((screens) => screens.map(({ times }) => times));
  });
  return entrants.map((_, entrant) => {
    const [[first], ...later] = rounds.map((turns) => turns[entrant]);
    const screens = later.flat();
    const median = first.map((_, request) =>
      quantile(
        screens.map((times) => times[request]),
        0.5,
      ),
    );
    return { first, median };
  });
}
