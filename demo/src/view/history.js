// Gives each of the visitor's changes an entry in the browser's history, so that Back undoes it.

/** @import { Reading, View } from '../types.js' */
/** @import { Explorer } from './explorer.js' */

import { hashOf } from './address.js';

/** @typedef {{ reading: Reading | undefined, view: View }} Place Without a reading, the flights. */

/** The gesture of a change that the visitor did not make, and that Back should not stop at. */
export const AUTOMATIC = Symbol('automatic');

/** Browsers limit how often the address may change, so a gesture's end is written once it rests. */
const REST_MILLISECONDS = 300;

/**
 * @param {Explorer} explorer
 * @param {(place: Place | string) => void} onVisit Gets the address's hash where the place is not
 *   known, as after a reload or a paste.
 */
export function mountHistory(explorer, onVisit) {
  // Places stay in memory: a link could not bring a file back, and its values are private.
  /** @type {Map<string, Place>} */
  const places = new Map();
  let idCount = 0;
  const newId = () => `${performance.timeOrigin} ${idCount++}`;
  let id = newId();
  history.replaceState(id, '');
  /** @type {unknown} */
  let lastGesture;
  let timer = 0;
  /** @type {(() => void) | undefined} */
  let unwritten;

  function flush() {
    clearTimeout(timer);
    unwritten?.();
    unwritten = undefined;
  }

  explorer.onChange = (gesture) => {
    const { scene, view, frame } = explorer;
    if (!scene || !view || !frame) return;
    const reading = scene.dataset.source?.reading;
    const address = () =>
      location.pathname + location.search + (reading ? '' : hashOf(frame, view));
    const isNewStep = gesture !== AUTOMATIC && (gesture === undefined || gesture !== lastGesture);
    if (gesture !== AUTOMATIC) lastGesture = gesture;
    if (isNewStep) {
      flush();
      id = newId();
      history.pushState(id, '', address());
    } else {
      // The browser may have gone elsewhere, and not yet said so.
      unwritten = () => history.state === id && history.replaceState(id, '', address());
      clearTimeout(timer);
      timer = window.setTimeout(flush, REST_MILLISECONDS);
    }
    places.set(id, { reading, view });
  };

  addEventListener('popstate', ({ state }) => {
    unwritten = lastGesture = undefined;
    const place = places.get(state);
    id = place ? state : newId();
    history.replaceState(id, '');
    onVisit(place ?? location.hash);
  });
}
