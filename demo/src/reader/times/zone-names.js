// What names such as "PST" and "Pacific Time" stand for, found by asking `Intl` to name each zone.

/** @typedef {{ id: string, longName: string, at?: number }} Sense Without `at`, it has seasons. */

/** `Intl` abbreviates a zone only for readers who live near it. */
const LOCALES = 'en-US en-GB en-IN en-AU en-CA en-NZ en-IE en-SG en-ZA en-HK ja de id pt-BR';

const SEASONS = [Date.UTC(2024, 0, 15), Date.UTC(2024, 6, 15)];

/** @type {Map<string, Sense[]> | undefined} */
let sensesByName;

/**
 * @param {string} name
 * @returns {Sense[]} The likeliest first.
 */
export function sensesOf(name) {
  return (sensesByName ??= loadSenses()).get(name.toUpperCase()) ?? [];
}

function loadSenses() {
  /** @type {Map<string, { id: string, longNames: string[] }>} */
  const distinct = new Map();
  for (const id of Intl.supportedValuesOf('timeZone')) {
    const longNames = namesOf(id, 'en-US', 'long');
    if (!distinct.has(`${longNames}`)) distinct.set(`${longNames}`, { id, longNames });
  }

  /** @type {Map<string, Sense[]>} */
  const senses = new Map();
  /** @type {(name: string, sense: Sense) => void} */
  const add = (name, sense) => {
    const known = senses.get(name.toUpperCase()) ?? [];
    if (/\d/.test(name) || known.some(({ longName }) => longName === sense.longName)) return;
    senses.set(name.toUpperCase(), [...known, sense]);
  };
  /** @type {(namesFor: (id: string, longNames: string[]) => string[]) => void} */
  const addAll = (namesFor) => {
    for (const { id, longNames } of distinct.values()) {
      namesFor(id, longNames).forEach((name, season) =>
        add(name, { id, longName: longNames[season], at: SEASONS[season] }),
      );
    }
  };

  addAll((_, longNames) => longNames);
  for (const locale of LOCALES.split(' ')) addAll((id) => namesOf(id, locale, 'short'));
  for (const { id, longNames } of distinct.values()) {
    if (longNames[0] === longNames[1]) continue;
    const [longName] = namesOf(id, 'en-US', 'longGeneric');
    for (const name of [longName, namesOf(id, 'en-US', 'shortGeneric')[0]]) {
      if (!senses.has(name.toUpperCase())) add(name, { id, longName });
    }
  }
  // Initials stand in where a name is unknown or has rivals, as "KST" is for "Korean Standard Time".
  const named = new Set([...senses.keys()].filter((name) => senses.get(name)?.length === 1));
  addAll((_, longNames) =>
    longNames.map((name) => name.replace(/[^A-Z\d]/g, '')).filter((name) => !named.has(name)),
  );
  return senses;
}

/**
 * @param {string} timeZone
 * @param {string} locale
 * @param {Intl.DateTimeFormatOptions['timeZoneName']} timeZoneName
 */
function namesOf(timeZone, locale, timeZoneName) {
  const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
  return SEASONS.map(
    (time) => format.formatToParts(time).find(({ type }) => type === 'timeZoneName')?.value ?? '',
  );
}
