// The toasts that say why something failed, or that it was cancelled.

import { byId, setText } from '../dom.js';
import { messageOf } from '../format.js';

export function hideFailure() {
  byId('failure').hidden = byId('cancelled').hidden = true;
}

export function showCancelled() {
  byId('dismiss-cancelled').onclick = () => (byId('cancelled').hidden = true);
  byId('cancelled').hidden = false;
}

/**
 * Says nothing of work that was cancelled.
 * @param {string} title
 * @param {unknown} error
 * @param {() => void} [retry] For what the page cannot do without. It replaces Dismiss.
 */
export function showFailure(title, error, retry) {
  if (Object(error).name === 'AbortError') return;
  setText(byId('failure-title'), title);
  setText(byId('failure-cause'), messageOf(error));
  setText(byId('dismiss'), retry ? 'Try again' : 'Dismiss');
  byId('dismiss').onclick = () => {
    hideFailure();
    retry?.();
  };
  byId('failure').hidden = false;
}
