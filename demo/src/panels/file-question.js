// Asks what a file cannot decide.

/** @import { Guess, Overrides } from '../reader/types.js' */

import { byId, element, setText } from '../dom.js';

/** More choices than this are offered as a list. */
const MAX_BUTTONS = 4;

/**
 * Rejects if the visitor backs out.
 * @param {Guess} guess One with a question.
 * @param {AbortSignal} [signal]
 * @returns {Promise<Overrides>} What the answer changes.
 */
export async function ask({ option, label, value, choices, question }, signal) {
  const dialog = byId('file-question', HTMLDialogElement);
  setText(byId('question-title'), question?.title ?? label);
  setText(byId('question-detail'), question?.detail ?? '');

  const list = element(
    'select',
    '',
    ...choices.map((choice) => new Option(choice.label, choice.value)),
  );
  list.ariaLabel = label;
  list.value = value;
  const buttons = choices.map((choice) => {
    const button = answerButton(
      element('b', '', capitalised(choice.label)),
      ' ',
      choice.example ?? '',
    );
    button.addEventListener('click', () => (list.value = choice.value));
    return button;
  });
  const answers = choices.length > MAX_BUTTONS ? [list, answerButton('Use this')] : buttons;
  byId('question-answers').replaceChildren(...answers);

  const close = () => dialog.close();
  dialog.returnValue = '';
  dialog.showModal();
  signal?.addEventListener('abort', close);
  await new Promise((resolve) => dialog.addEventListener('close', resolve, { once: true }));
  signal?.removeEventListener('abort', close);

  if (!dialog.returnValue) throw new DOMException('The question was not answered.', 'AbortError');
  return dialog.returnValue === 'answer' ? { [option]: list.value } : { timeColumn: '' };
}

/** @param {...(Node | string)} content */
function answerButton(...content) {
  return Object.assign(element('button', 'button', ...content), { value: 'answer' });
}

/** @param {string} text */
function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
