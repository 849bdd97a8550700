// The form that sets the names and kinds of a file's columns.

/** @import { Loader } from '../loader.js' */
/** @import { ChosenKind, ColumnInfo, Kind, Overrides } from '../reader/types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, element } from '../dom.js';
import { overruleKind } from '../reader/overrule.js';

/** @type {Record<Kind, string>} */
const KIND_LABELS = {
  string: 'text',
  number: 'number',
  bigint: 'number',
  boolean: 'true or false',
  date: 'time',
};

/**
 * @param {Explorer} explorer
 * @param {Loader} loader
 */
export function mountColumnOptions(explorer, loader) {
  const panel = byId('column-options', HTMLDetailsElement);
  /** @type {ReturnType<typeof fieldsFor>[]} */
  let fields = [];

  // A file may have thousands of columns, so they are drawn only while the form is open.
  function draw() {
    const { source, timeColumn } = explorer.frame?.dataset ?? {};
    panel.hidden = !source?.columns.length;
    const columns = source && panel.open ? source.columns : [];
    const chosen = new Map(Object.entries(source?.reading.overrides.kinds ?? {}));
    fields = columns.map((column) => fieldsFor(column, chosen, column.name === timeColumn));
    byId('column-fields').replaceChildren(
      ...fields.map(({ name, kind }) => element('li', '', name, kind)),
    );
  }

  byId('column-form').addEventListener('submit', (event) => {
    event.preventDefault();
    const reading = explorer.frame?.dataset.source?.reading;
    if (!reading) return;
    const names = Object.fromEntries(fields.map(({ column, name }) => [column, name.value]));
    /** @type {Overrides} */
    let overrides = { ...reading.overrides, names };
    for (const { column, kind } of fields) {
      overrides = overruleKind(overrides, column, /** @type {ChosenKind | ''} */ (kind.value));
    }
    // The fields are about to be replaced, and the focus would go with them.
    byId('apply-columns').focus();
    loader.openFile({ ...reading, overrides });
  });
  panel.addEventListener('toggle', draw);
  explorer.watch(['dataset'], draw);
}

/**
 * @param {ColumnInfo} info
 * @param {Map<string, ChosenKind>} chosen
 * @param {boolean} isTime
 */
function fieldsFor(info, chosen, isTime) {
  const column = info.nameInFile ?? info.name;
  const name = Object.assign(element('input', ''), {
    type: 'text',
    value: info.name,
    placeholder: column,
    ariaLabel: `Name of ${column}`,
  });
  const guessed = chosen.has(column)
    ? 'as guessed'
    : `guessed: ${isTime ? 'time' : KIND_LABELS[info.kind]}`;
  const kind = element(
    'select',
    '',
    new Option(guessed, ''),
    ...['number', 'text', 'time'].map((value) => new Option(value)),
  );
  kind.ariaLabel = `Kind of ${column}`;
  kind.value = chosen.get(column) ?? '';
  return { column, name, kind };
}
