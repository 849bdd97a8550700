// Bundles the sources with smaller size thresholds, so that tables of a few thousand rows reach
// paced merges, eviction, excerpts and every choice of the planner. Import it before library.js.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'rolldown';
import { encodeBinary } from '../../js/wasm/binary-text.js';

const SHRUNK = {
  SHARED_HEAP_BYTES: 2 ** 15,
  SHARED_WORKSHOP_ROWS: 2000,
  RETURNED_BYTES: 256,
  LIGHT_ROWS: 64,
  PASSING_ROWS: 512,
  MERGE_GROWTH: 3,
  MOST_MERGED_ROWS: 600,
  LAST_MERGE_GROWTH: 2,
  MERGED_CELLS_PER_CALL: 40,
  MERGED_CELLS_PER_CHANGED_CELL: 1,
  LARGE_SEGMENT_ROWS: 50,
  KEPT_VIEWS: 1,
  MOST_VIEWS: 3,
  SPARE_VIEW_BYTES: 0,
  ROWS_PER_PROBE: 1,
  MOST_LISTED_ENTRIES: 128,
  ROWS_PER_LOOKUP: 1,
  SCANS_BEFORE_GATHERING: 12,
  VALUES_PER_SCANNED_ID: 2,
  MARKED_VALUES_PER_SCANNED_ID: 4,
};

const binary = readFileSync(`${process.env.RANGEFREQ_BUILD ?? 'dist'}/rangefreq.wasm`);
const folder = `build/shrunk/${basename(process.argv[1])}`;

function shrink(source) {
  for (const [name, value] of Object.entries(SHRUNK)) {
    const declaration = new RegExp(`(?<=export const ${name} = ).*`);
    assert.match(source, declaration);
    source = source.replace(declaration, `${value};`);
  }
  return source;
}

await build({
  input: 'js/index.js',
  output: { file: `${folder}/rangefreq.js` },
  plugins: [
    {
      resolveId: (id) => (id === 'rangefreq.wasm' ? id : null),
      load: (id) => (id === 'rangefreq.wasm' ? `export default "${encodeBinary(binary)}";` : null),
      transform: (source, id) => (basename(id) === 'tuning.js' ? shrink(source) : null),
    },
  ],
});
process.env.RANGEFREQ_BUILD = folder;
