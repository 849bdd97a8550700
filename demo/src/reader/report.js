// Collects what the reader has to say about a file.

/** @import { Guess, Weight } from './types.js' */

import { listed } from './wording.js';

/** @type {Weight[]} */
const WEIGHTS = ['loss', 'guess', 'detail'];

export const SKIP_OR_KEEP = [
  { value: 'skip', label: 'left out' },
  { value: 'keep', label: 'kept as data' },
];

export class Report {
  /** @type {Map<string, { weight: Weight, columns: string[], word: (columns: string) => string }>} */
  #notes = new Map();
  /** @type {Guess[]} */
  guesses = [];

  /** @type {import('./types.js').Note} */
  note = (sentence, weight = 'detail') => {
    this.#notes.set(sentence, { weight, columns: [], word: () => sentence });
  };

  /** @type {import('./types.js').Context['noteColumn']} */
  noteColumn = (name, word, weight = 'detail') => {
    const key = word('\0');
    const columns = [...(this.#notes.get(key)?.columns ?? []), name];
    this.#notes.set(key, { weight, columns, word });
  };

  /** @param {Guess} guess It replaces an earlier one on the same option. */
  guess = (guess) => {
    this.guesses = this.guesses.filter(({ option }) => option !== guess.option);
    if (guess.choices.length > 1) this.guesses.push(guess);
  };

  /** The weightiest first. */
  get weightedNotes() {
    return [...this.#notes.values()]
      .sort((a, b) => WEIGHTS.indexOf(a.weight) - WEIGHTS.indexOf(b.weight))
      .map(({ weight, columns, word }) => ({
        weight,
        sentence: word(`column${columns.length > 1 ? 's' : ''} ${listed(columns)}`),
      }));
  }

  get notes() {
    return this.weightedNotes.map(({ sentence }) => sentence);
  }
}

/** Counts things that were passed over, and keeps the first as an example. */
export class Tally {
  count = 0;
  first = '';

  /** @param {string} example */
  add(example) {
    if (this.count++ === 0) this.first = example;
  }
}
