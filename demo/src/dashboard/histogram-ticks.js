import { formatShort } from '../format.js';

const MOST_TICKS = 6;
/** The labels of one histogram have room for about so many characters, gaps included. */
const ROOM = 36;

/**
 * The significant digits that a reader must take in. A leading 1 is as round as a 0.
 * @param {number} edge
 */
const digitsOf = (edge) =>
  Math.abs(edge)
    .toExponential()
    .replace(/^[01]|\.|e.*/g, '').length;

/** @param {number[]} edges */
const meanDigitsOf = (edges) => edges.reduce((sum, edge) => sum + digitsOf(edge), 0) / edges.length;

/**
 * Every so many edges, as many as fit, starting where that takes in 0 or else the roundest numbers.
 * @param {number[]} edges
 */
export function ticksOf(edges) {
  const areShortLabelsApart = new Set(edges.map(formatShort)).size === edges.length;
  const format = areShortLabelsApart ? formatShort : String;
  const longest = Math.max(0, ...edges.map((edge) => format(edge).length));
  const stride = Math.ceil(edges.length / Math.min(MOST_TICKS, ROOM / (longest + 2)));
  const choices = Array.from({ length: stride }, (_, first) =>
    edges.filter((_, place) => place % stride === first),
  );
  choices.sort((a, b) => meanDigitsOf(a) - meanDigitsOf(b));
  const roundest = choices.find((some) => some.includes(0)) ?? choices[0] ?? [];
  return roundest.map((edge) => ({ edge, label: format(edge) }));
}
