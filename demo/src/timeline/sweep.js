// The Sweep button, which moves the range back and forth across the screen.

/** @import { Explorer } from '../view/explorer.js' */

import { byId, setText } from '../dom.js';
import { AUTOMATIC } from '../view/history.js';
import { grainOf, placed, snapped, widthOf } from '../view/spans.js';

const MILLISECONDS_PER_SCREEN = 9000;
/** More than there are frames, so that each frame has a new range. */
const STOPS_PER_SCREEN = 1100;
/** A wider range is narrowed, to give it room to move. */
const MAX_SHARE_OF_SCREEN = 0.4;

/** @param {Explorer} explorer */
export function mountSweep(explorer) {
  const button = byId('play');
  let request = 0;

  /** @param {boolean} isPlaying */
  function showPlaying(isPlaying) {
    button.classList.toggle('playing', isPlaying);
    setText(button, isPlaying ? 'Pause' : 'Sweep');
  }

  function stop() {
    cancelAnimationFrame(request);
    request = 0;
    showPlaying(false);
  }

  function play() {
    if (!explorer.frame) return;
    const { axis, range, zoom } = explorer.frame;
    const width = Math.min(widthOf(range), widthOf(zoom) * MAX_SHARE_OF_SCREEN);
    const room = widthOf(zoom) - width;
    const head = placed(range[0], width, zoom)[0] - zoom[0];
    const grain = grainOf(axis, zoom, STOPS_PER_SCREEN);
    const started = performance.now();
    let swept = range;

    function advance() {
      // Whatever else moves the range takes it over.
      if (explorer.frame?.range !== swept) return stop();
      const screens = (performance.now() - started) / MILLISECONDS_PER_SCREEN;
      const lap = (head + screens * widthOf(zoom)) % (2 * room);
      const low = zoom[0] + Math.min(lap, 2 * room - lap);
      const gesture = swept === range ? undefined : AUTOMATIC;
      explorer.update({ range: snapped(axis, [low, low + width], grain) }, gesture);
      swept = explorer.frame.range;
      // After the update, so that the next frame draws this step before it takes another.
      request = requestAnimationFrame(advance);
    }
    advance();
    showPlaying(true);
  }

  button.addEventListener('click', () => (request ? stop() : play()));
  explorer.watch(['axis', 'zoom', 'isLive'], stop);
  explorer.watch(['isLive'], ({ isLive }) => button.toggleAttribute('disabled', isLive));
}
