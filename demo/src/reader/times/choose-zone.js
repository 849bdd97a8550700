// Settles the zone of times that give no offset.

/** @import { Context, Timeline, TypedColumn, Zone } from '../types.js' */

import { quoted } from '../wording.js';
import { parseKnownZone, UTC } from './zones.js';

/** As in "Time (PST)" and "created_utc". */
const ZONE_IN_NAME = /[([]([^()[\]]+)[)\]]|[ _]([A-Z]{2,3}T|UTC.*)$/;

/** @type {(column: TypedColumn, timeline: Timeline, context: Context) => Timeline} */
export function settleZone({ name, codes }, timeline, { options, guess, note }) {
  if (timeline.isAbsolute) return timeline;
  const { walls, zones, parts } = timeline;
  /** @type {Map<string | undefined, Zone>} */
  const named = new Map();
  // A date alone names a day, which is the same day in any zone.
  if (!timeline.hasClock && !zones && !parts?.hasClock) return timeline;
  const mayHaveZones = Boolean(zones ?? parts);
  let zoneless = mayHaveZones ? 0 : codes.length;
  let stated = 0;
  for (let row = 0; mayHaveZones && row < codes.length; row++) {
    const zone = parts?.zoneAt(row) ?? zones?.[codes[row]];
    if (zone?.name) named.set(zone.name, zone);
    else if (zone) stated++;
    else if (!Number.isNaN(walls[codes[row]])) zoneless++;
  }
  if (zoneless === 0 && named.size === 0) return timeline;

  const match = ZONE_IN_NAME.exec(name);
  const inName = match && named.size === 0 ? parseKnownZone(match[1] ?? match[2]) : undefined;
  const chosen = parseKnownZone(options.zone ?? '');
  const names = inName?.name ? [inName] : [...named.values()];
  const unclear = chosen ? undefined : names.find(({ senses }) => senses?.length !== 1);
  const zone = chosen ?? inName;

  const assumed =
    named.size > 0
      ? { value: '', label: `as written: ${[...named.keys()].slice(0, 3).join(', ')}` }
      : undefined;
  const senses = unclear?.senses ?? [];
  const ids = new Set([zone?.id ?? UTC.id, UTC.id, ...Intl.supportedValuesOf('timeZone')]);
  const everyZone = Array.from(ids, (value) => ({ value, label: value.replaceAll('_', ' ') }));
  guess({
    option: 'zone',
    label: 'Zone of the file',
    value: zone?.id ?? unclear?.id ?? assumed?.value ?? UTC.id,
    choices: senses.length > 1 ? senses : [...(assumed && !unclear ? [assumed] : []), ...everyZone],
    ...(unclear && {
      question: {
        title: `Which zone is ${unclear.name}?`,
        detail: `Column ${quoted(name)} names a zone that ${senses.length > 1 ? 'has several meanings' : 'this browser does not know'}.`,
      },
    }),
  });

  if (!chosen) {
    const readings = names.slice(0, 3).map((z) => `${z.name} as ${z.senses?.[0]?.label ?? 'UTC'}`);
    if (names.length > 0) note(`Read ${readings.join(', and ')}.`, 'guess');
    else if (inName && inName !== UTC)
      note(`Read the times in ${inName.id}, as their column's name says.`, 'guess');
    if (zoneless > 0 && stated + named.size > 0 && !inName) {
      note(
        `Only some times in column ${quoted(name)} have a zone. The others are read as UTC.`,
        'guess',
      );
    }
  }
  return { ...timeline, zone };
}
