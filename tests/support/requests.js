// Seeded filters and requests for a source, as naive-query.js describes one.
import { bounds, CONDITIONS, pick, some } from './events.js';
import { PARTS } from './naive-calendar.js';
import { naiveQuery } from './naive-query.js';
import { isOrdered, keyOf } from './naive.js';

const oneIn = (random, odds) => random.below(odds) === 0;
const several = (random, most, make) => Array.from({ length: 1 + random.below(most) }, make);
const sampleOf = (random, rows, name) => some(random, rows, 40).map((row) => row?.[name] ?? null);

/** Leaves out the fields that are undefined. */
const defined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

// ---- Filters

function randomBounds(random, values) {
  const [low, high] = bounds(random, values);
  const names = pick(random, [
    ['above'],
    ['atMost'],
    ['above', 'atMost'],
    ['from', 'atMost'],
    ['above', 'to'],
    ['from', 'above', 'to', 'atMost'],
  ]);
  return Object.fromEntries(names.map((name) => [name, /from|above/.test(name) ? low : high]));
}

function randomText(random, values) {
  const letters = [...pick(random, values.filter(isOrdered))];
  const at = random.below(letters.length);
  const recased = (part) => (oneIn(random, 3) ? part.join('').toUpperCase() : part.join(''));
  const [contains, startsWith] = [letters.slice(at, at + 2), letters.slice(0, at + 1)].map(recased);
  const text = pick(random, [{ contains }, { startsWith }, { contains, startsWith }]);
  return oneIn(random, 2) ? text : { ...text, ignoreCase: !oneIn(random, 4) };
}

const randomPattern = (random) => pick(random, [/1/g, /[2-5]$/, /^\/?.$/u, /F/i, /^/]);

function randomCondition(random, values) {
  const known = values.find(isOrdered);
  if (known === undefined) return pick(random, [null, { not: null }, []]);
  if (oneIn(random, 8)) return { not: randomCondition(random, values) };
  if (typeof known === 'string' && oneIn(random, 2))
    return pick(random, [randomText, randomText, randomPattern])(random, values);
  if (oneIn(random, 3)) return randomBounds(random, values);
  return pick(random, Object.values(CONDITIONS))(random, values);
}

/** A filter of any form on the named fields of some rows. */
export function nestedFilter(random, rows, names, depth = 2) {
  const inner = () => nestedFilter(random, rows, names, depth - 1);
  const entry = () => {
    if (depth === 0 || !oneIn(random, 3)) {
      const name = pick(random, names);
      return [name, randomCondition(random, sampleOf(random, rows, name))];
    }
    const key = pick(random, ['$or', '$or', '$and', '$not']);
    return [key, key === '$not' ? inner() : Array.from({ length: random.below(4) }, inner)];
  };
  return Object.fromEntries(oneIn(random, 4) ? [entry(), entry()] : [entry()]);
}

// ---- Requests

const SHARES = [0, 0.01, 0.28, 1 / 3, 0.5, 0.95, 1];
const SUMMED_KINDS = ['number', 'bigint', 'none'];

/**
 * `timeline` has what depends on the kind of times: `range()`, `every()`, `zone()` and
 * `hasCalendar`.
 */
export class Requests {
  constructor(random, source, timeline) {
    Object.assign(this, { random, source, timeline });
    this.names = Object.keys(source.kinds);
  }

  /** A request for `query`. Half have a shape that the planner has a shortcut for. */
  query() {
    const shape = this.#pick([
      () => this.#topList(),
      () => this.#topList(),
      () => this.#leastCount(),
      () => ({ measures: this.#measures({ isPlain: true }) }),
      () => ({ by: { every: this.timeline.every() }, measures: this.#measures({ isPlain: true }) }),
      ...new Array(5).fill(() => this.#anyShape()),
    ])();
    const request = defined({ ...this.#scope(), ...shape });
    return shape.having === undefined && this.#oneIn(6) ? this.#withHaving(request) : request;
  }

  /** A request for `select` or `toColumns`. */
  select() {
    const { orderBy } = this.source;
    const names = orderBy ? [orderBy, ...this.names] : this.names;
    return defined({
      ...this.#scope(),
      columns: this.#maybe(4 / 3, () => [...new Set(some(this.random, names, 3))]),
      sort: this.#maybe(2, () => this.#sort(names)),
      ...this.#page(),
    });
  }

  filter() {
    return nestedFilter(this.random, this.source.rows, this.names);
  }

  #pick(choices) {
    return pick(this.random, choices);
  }

  #oneIn(odds) {
    return this.random.fraction() * odds < 1;
  }

  #maybe(odds, make) {
    return this.#oneIn(odds) ? make() : undefined;
  }

  #column() {
    return this.#pick(this.names);
  }

  #amounts() {
    return this.#pick(this.names.filter((name) => SUMMED_KINDS.includes(this.source.kinds[name])));
  }

  #scope() {
    return {
      range: this.#maybe(1.3, () => this.timeline.range()),
      where: this.#maybe(2.5, () => this.filter()),
      zone: this.timeline.zone(),
    };
  }

  #page() {
    return {
      limit: this.#maybe(2, () => this.#pick([0, 1, 2, 10, 10, 100])),
      offset: this.#maybe(4, () => this.#pick([0, 1, 3, 10, 5000])),
    };
  }

  #sort(names) {
    const chosen = [...new Set(several(this.random, 3, () => this.#pick(names)))];
    const keys = chosen.map((name) => ({ [name]: this.#pick(['asc', 'desc']) }));
    return this.#oneIn(2) ? keys : Object.assign({}, ...keys);
  }

  #topList() {
    const top = this.#pick(['count', { sum: this.#amounts() }, { uniques: this.#column() }]);
    const others = this.#maybe(2, () => this.#measures({ isPlain: !this.#oneIn(4) }));
    const column = this.#column();
    const isFirst = !this.#oneIn(4);
    return {
      by: this.#oneIn(6) ? [...new Set([column, this.#column()])] : column,
      measures: isFirst ? { top, ...others } : { ...others, top },
      sort: isFirst ? this.#maybe(3, () => this.#nearlyTop(column)) : { top: 'desc' },
      limit: this.#pick([1, 2, 3, 10, 30]),
      offset: this.#maybe(4, () => this.#pick([1, 5])),
    };
  }

  /** The order of a top list, or one that a shortcut must not mistake for it. */
  #nearlyTop(column) {
    return this.#pick([{ top: 'desc' }, { top: 'asc' }, { top: 'desc', [column]: 'desc' }]);
  }

  #leastCount() {
    const least = this.#pick([0, 1, 2, 2.5, 3, 8, 30]);
    const rows = this.#oneIn(4) ? this.#narrowed({ count: true }, true) : 'count';
    const count = this.#pick([{ from: least }, { above: least }, { from: least, to: 3 * least }]);
    return {
      by: this.#column(),
      measures: { ...this.#measures({ isPlain: true }), rows },
      having: { rows: count },
      ...this.#page(),
    };
  }

  #anyShape() {
    const length = this.#pick([0, 1, 1, 1, 1, 2, 2, 3, 8]);
    const by = [...new Set(Array.from({ length }, (_, i) => this.#grouping(`by${i}`)))];
    if (by.length === 1 && by[0].as && this.#oneIn(2)) delete by[0].as;
    const hasBuckets = by.some((grouping) => grouping.every);
    const measures = this.#oneIn(20) ? {} : this.#measures({ mayHaveRanges: !hasBuckets });
    const groupings = by.map((one) => (typeof one === 'string' ? one : one.as)).filter(Boolean);
    const names = [...groupings, ...Object.keys(measures)];
    return {
      by: by.length === 1 && this.#oneIn(2) ? by[0] : by,
      measures,
      sort: names.length > 0 ? this.#maybe(2, () => this.#sort(names)) : undefined,
      ...this.#page(),
    };
  }

  #grouping(as) {
    const form = this.#pick(['column', 'column', 'every', 'part', 'bin']);
    if (form === 'every') return { every: this.timeline.every(), as };
    if (form === 'part' && this.timeline.hasCalendar)
      return { part: this.#pick(Object.keys(PARTS)), as };
    const column = this.#column();
    const edges = this.#edges(column);
    return form === 'bin' && edges.length > 1 ? { bin: column, edges, as } : column;
  }

  #edges(column) {
    const values = sampleOf(this.random, this.source.rows, column).filter(isOrdered).slice(0, 5);
    const different = new Map(values.map((value) => [keyOf(value), value]));
    const edges = [...different.values()].sort((a, b) => (a < b ? -1 : 1));
    if (this.#oneIn(3)) edges.unshift(-Infinity);
    if (this.#oneIn(2)) edges.push(Infinity);
    return edges;
  }

  #narrowed(measure, mayHaveRange) {
    return defined({
      ...measure,
      where: this.#maybe(3, () => this.filter()),
      range: mayHaveRange ? this.#maybe(4, () => this.timeline.range()) : undefined,
    });
  }

  #measure() {
    const [column, amounts] = [this.#column(), this.#amounts()];
    return this.#pick([
      { count: true },
      { count: column },
      { uniques: column },
      { mode: column },
      { sum: amounts },
      { sum: amounts },
      { mean: amounts },
      { min: column },
      { max: column },
      { quantile: column, p: this.#pick(SHARES) },
    ]);
  }

  #measures({ isPlain = false, mayHaveRanges = false }) {
    const list = several(this.random, 4, () =>
      isPlain ? this.#measure() : this.#narrowed(this.#measure(), mayHaveRanges),
    );
    const kindOf = ({ mode, min, max, quantile }) =>
      this.source.kinds[mode ?? min ?? max ?? quantile] ?? 'number';
    const placesOf = (kinds) =>
      list.flatMap((one, i) => (kinds.includes(kindOf(one)) ? `m${i}` : []));
    while (this.#oneIn(3)) {
      const form = this.#pick(['ratio', 'difference']);
      const isOfDates = form === 'difference' && this.#oneIn(4);
      const operands = placesOf(isOfDates ? ['date'] : SUMMED_KINDS);
      if (operands.length > 0) list.push({ [form]: some(this.random, operands, 2) });
    }
    return Object.fromEntries(list.map((measure, i) => [`m${i}`, measure]));
  }

  /** Its conditions are on values that the answer has, which is where a bound can be off by one. */
  #withHaving(request) {
    const names = Object.keys(request.measures);
    if (names.length === 0) return request;
    const rows = naiveQuery(this.source, { ...request, limit: Infinity, offset: 0 });
    return { ...request, having: nestedFilter(this.random, rows, names) };
  }
}
