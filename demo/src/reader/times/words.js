// The words that dates are written with, as `Intl` spells them. Asking it is slow, so a language is
// loaded only when those before it do not know a word.

/** @typedef {{ month?: number, isAfternoon?: boolean }} Meaning Empty for a weekday or a filler. */
/** @typedef {'year' | 'month' | 'day' | 'hour' | 'minute' | 'second'} Field */

const LANGUAGES = (
  'en de fr es pt it nl sv da nb fi pl cs sk hu ro tr ru uk el bg hr sl sr sr-Latn lt lv et ca ' +
  'id ms de-AT es-MX ja zh zh-TW ko he ar hi'
).split(' ');

/** People write these, and `Intl` does not. */
const INFORMAL = 'st nd rd th of t er o del  klo uhr h hrs'.split(' ');

/** @type {Field[]} */
const FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

/** @type {Map<string, Map<string, Meaning>>} */
const vocabularies = new Map();
/** @type {Map<string, Field> | undefined} */
let fieldsByName;

/**
 * The words of a text, in lower case and without accents. "p. m." is one word.
 * @param {string} text
 * @returns {string[]}
 */
export function wordsOf(text) {
  const plain = text.toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '').normalize();
  return (
    plain
      .replace(/(?<!\p{L})(\p{L})\.(?:\s(?=\p{L}\.))?(\p{L})(?!\p{L})/gu, '$1$2')
      .match(/\p{L}+/gu) ?? []
  );
}

/**
 * Reads words in the first language that, together with English, knows them all.
 * @param {string[]} words From `wordsOf`.
 * @param {boolean} needsMonth "Mart" is a Turkish month, and not only the start of a Spanish day.
 * @param {string} [first] The language to try first.
 * @returns {Meaning[] | undefined}
 */
export function meaningsOf(words, needsMonth, first = 'en') {
  if (words.length === 0) return [];
  // Codes such as "t5" would load every language in vain.
  if (needsMonth && words.every(({ length }) => length < 3)) return undefined;
  for (const language of [first, ...LANGUAGES]) {
    const meanings = words.flatMap(
      (word) => vocabularyOf(language).get(word) ?? vocabularyOf('en').get(word) ?? [],
    );
    if (meanings.length === words.length && (!needsMonth || meanings.some(({ month }) => month))) {
      return meanings;
    }
  }
  return undefined;
}

/** @param {string} word From `wordsOf`. */
export function monthNamed(word) {
  return meaningsOf([word], true)?.[0].month;
}

/** @param {string} word */
export function isEnglish(word) {
  return vocabularyOf('en').has(word);
}

/**
 * The language that knows most of the words: "listopad" is October or November, by its company.
 * @param {string[]} words
 */
export function languageOf(words) {
  if (words.every((word) => vocabularyOf('en').get(word)?.month)) return 'en';
  const scores = LANGUAGES.map((language) =>
    words.filter((w) => vocabularyOf(language).get(w)?.month),
  );
  const best = Math.max(...scores.map(({ length }) => length));
  return LANGUAGES[scores.findIndex(({ length }) => length === best)];
}

/**
 * The part of a date that a word such as "Monat" names.
 * @param {string} word From `wordsOf`.
 */
export function fieldNamed(word) {
  fieldsByName ??= new Map(
    LANGUAGES.toReversed().flatMap((language) => {
      const names = new Intl.DisplayNames(language, { type: 'dateTimeField' });
      return FIELDS.map((field) => [wordsOf(names.of(field) ?? '').join(''), field]);
    }),
  );
  // In Danish it is an hour, but a column of that name is far more often English.
  return word === 'time' ? undefined : fieldsByName.get(word);
}

/** @param {string} language */
function vocabularyOf(language) {
  let vocabulary = vocabularies.get(language);
  if (!vocabulary) vocabularies.set(language, (vocabulary = loadVocabulary(language)));
  return vocabulary;
}

/** @param {string} language */
function loadVocabulary(language) {
  /** @type {Map<string, Meaning>} */
  const vocabulary = new Map(language === 'en' ? INFORMAL.map((word) => [word, {}]) : []);
  /** @type {Map<string, number>} */
  const months = new Map(language === 'de' ? [['mrz', 3]] : []);
  /** @type {Map<string, Set<boolean>>} */
  const periods = new Map();
  /** @type {Intl.DateTimeFormatOptions[]} */
  const styles = [
    { dateStyle: 'full', timeStyle: 'short', hour12: true },
    { dateStyle: 'long', timeStyle: 'short' },
    { weekday: 'short', day: 'numeric', month: 'short' },
    { hour: 'numeric', dayPeriod: 'long', hour12: true },
    { month: 'long' },
    { month: 'short' },
  ];
  for (const style of styles) {
    const format = new Intl.DateTimeFormat(`${language}-u-ca-gregory`, {
      ...style,
      timeZone: 'UTC',
    });
    for (let month = 1; month <= 12; month++) {
      // A day in each month, on a different weekday and at a different hour each time.
      const day = 8 + month - new Date(Date.UTC(2024, month - 1)).getUTCDay();
      const parts = format.formatToParts(Date.UTC(2024, month - 1, day, 2 * month - 1));
      for (const { type, value } of parts) {
        const words = wordsOf(value);
        for (const word of words) {
          const isAfternoon = month > 6;
          if (type === 'dayPeriod')
            periods.set(word, (periods.get(word) ?? new Set()).add(isAfternoon));
          else vocabulary.set(word, {});
        }
        if (type === 'month' && !/\d/.test(value)) months.set(words.at(-1) ?? '', month);
      }
    }
  }

  // A word such as "night" spans midnight, so it cannot place an hour.
  for (const [word, [isAfternoon, other]] of periods) {
    if (other === undefined && !vocabulary.has(word)) vocabulary.set(word, { isAfternoon });
  }

  // A name may be cut anywhere that leaves it clear, as in "Sept" and "Thurs".
  for (const [word, meaning] of [...vocabulary]) {
    for (let length = 3; length < word.length; length++) {
      if (!vocabulary.has(word.slice(0, length))) vocabulary.set(word.slice(0, length), meaning);
    }
  }
  for (const [name, month] of months) {
    for (let length = 3; length < name.length; length++) {
      const start = name.slice(0, length);
      const hasRival = [...months].some(([other, m]) => m !== month && other.startsWith(start));
      if (!hasRival) vocabulary.set(start, { month });
    }
  }
  for (const [name, month] of months) vocabulary.set(name, { month });
  return vocabulary;
}
