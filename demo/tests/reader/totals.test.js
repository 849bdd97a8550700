import assert from 'node:assert/strict';
import { test } from 'node:test';
import { guessOf, read } from './files.js';

/** The rows are separated by spaces, and those that are totals end with a star. */
for (const [what, rows] of [
  ['a label in any language', 'k;n a;10 b;20 c;5 Yhteensä;35*'],
  ['thousands', 'k;n a;1.234 b;980 Celkem;2.214*'],
  ['a word among dates', 'd;n 2024-03-01;1 2024-03-02;2 Toplam;3*'],
  ['a mean beside the sum', 'k;n;mean a;10;2,5 b;20;3,5 c;7;1 Σύνολο;37;2,8*'],
  ['subtotals with an empty cell', 'r;c;n N;a;1 N;b;2 N;;3* S;c;5 S;;5*'],
  ['subtotals with a word in common', 'k;n a;1 b;2 N-yht;3* c;5 S-yht;5* Kaikki;8*'],
  [
    'three levels',
    'r;c;s;n N;a;x;1 N;a;y;2 N;a;;3* N;b;x;4 N;b;;4* N;;;7* S;c;x;9 S;c;;9* S;;;9* Z;;;16*',
  ],
  [
    'a total for each day',
    'd;k;n 2024-03-01;a;1 2024-03-01;b;2 2024-03-01;;3* 2024-03-02;a;4 2024-03-02;;4*',
  ],
  ['a total at the top', 'r;c;n Alle;;7* N;a;3 S;b;4'],
  ['a total above its rows', 'k;n Yhteensä;35* a;10 b;20 c;5'],
  ['a tax between two totals', 'k;n a;10 b;20 c;5 Netto;35* MwSt;7 Brutto;42*'],
  ['the outline of a pivot table', 'k;n N;30* a;10 b;20 S;12* c;5 d;7 Kaikki;42*'],
  ['small numbers beside others', 'k;n;m a;0;50 b;1;60 c;2;70 d;3;44'],
  ['a cycle', 'k;n aa;1 bb;2 cc;3 aa;1 bb;2 cc;3'],
  ['1, 2 and 3', 'k;n a;1 b;2 c;3'],
  [
    'a dated row that adds up by chance',
    'd;n 2024-03-01;10 2024-03-02;20 2024-03-03;5 2024-03-04;35',
  ],
  ['a label that other rows have', 'k;n a;10 b;20 c;5 a;35'],
  ['empty cells in ordinary rows', 'k;note;n a;x;1 b;x;2 c;;3 d;x;4 e;;9 f;;1'],
  ['equal amounts', 'k;note;n a;x;5 b;;5 c;x;5 d;;5'],
  ['a running balance', 'k;n;balance a;10;10 b;20;30 c;5;35 d;40;75'],
]) {
  test(`a table with ${what} keeps just its data`, async () => {
    const lines = rows.split(' ');
    const table = await read(`${lines.join('\n').replaceAll('*', '')}\n`, 'a.csv', {
      decimalMark: ',',
    });
    const position = lines[0].split(';').indexOf('n');
    const data = lines.slice(1).filter((line) => !line.endsWith('*'));
    assert.deepEqual(
      table.values('n'),
      data.map((line) => Number(line.split(';')[position].replace('.', ''))),
    );
    assert.equal(guessOf(table, 'totals') !== undefined, rows.includes('*'));
  });
}
