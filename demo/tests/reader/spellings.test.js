import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNoted, readCells, timesOf } from './files.js';

process.env.TZ = 'Asia/Tokyo';

for (const [time, spellings] of Object.entries({
  '2024-03-14': [
    '14 Mart 2024',
    '14 marca 2024',
    '2024. március 14.',
    '14 Mrz 2024',
    'jue., 14 mar. 2024',
    '2024-03-14Z',
  ],
  '2024-04-02': ['mar., 2 abr. 2024'],
  '2024-03-14T15:05': [
    '14 de marzo de 2024, 3:05 p. m.',
    '14 марта 2024 г., 15:05',
    '14. März 2024 um 15:05 Uhr',
    '14 mars 2024 à 15h05',
    '2024년 3월 14일 오후 3:05',
    '2024年3月14日(木) 15時05分',
    '2024/3/14 下午3:05',
    '14.03.2024 15.05',
    '14-MAR-24 03.05.00 PM',
    '14MAR2024:15:05:00',
    '20240314_150500',
    '3/14/2024 3:05p',
    '3:05 PM, March 14, 2024',
    '2024-03-14 16:05 CET',
    '2024-03-14 11:05 ET',
    '2024-03-14 10:05 Etc/GMT+5',
    '2024-03-15 00:05 JST',
    '2024-03-14 20:35 [UTC+5:30]',
    '2024-03-14 08:05 (Pacific Daylight Time)',
    '2024-03-14T16:05+01:00[Europe/Paris]',
    'Thu Mar 14 2024 08:05:00 GMT-0700 (Pacific Daylight Time)',
    'Thu Mar 14 16:05:00 +0100 2024',
  ],
  '2024-04-01': ['2024-W14', '2024Q2', '04/2024', '2024年4月', 'avr.-24'],
})) {
  test(`${time} is read in ${spellings.length} spellings`, async () => {
    for (const spelling of spellings) {
      assert.deepEqual([spelling, ...timesOf(await readCells([spelling]))], [spelling, time]);
    }
  });
}

test('whatever Intl writes in these languages is read back', async () => {
  const dates = Array.from({ length: 12 }, (_, month) =>
    Date.UTC(2023, month, 13 + month, 2 * month, 7),
  );
  for (const language of 'en-US en-GB de fr es pt it nl sv da fi pl cs hr hu ro tr ru uk el id ja zh ko'.split(
    ' ',
  )) {
    for (const dateStyle of ['full', 'long', 'medium']) {
      const format = new Intl.DateTimeFormat(language, {
        dateStyle,
        timeStyle: 'short',
        timeZone: 'UTC',
      });
      const cells = dates.map((date) => format.format(date));
      const table = await readCells(cells);
      assert.ok(table.defaultTimeColumn, cells[0]);
      assert.deepEqual([...table.times('x').milliseconds], dates, cells.join('; '));
    }
  }
});

test('a zone with seasons follows its clocks, through the hours that they skip and repeat', async () => {
  const walls = ['03-31 01:59', '03-31 02:30', '03-31 03:00', '10-27 02:30', '10-27 03:00'];
  const table = await readCells(walls.map((wall) => `2024-${wall} Europe/Berlin`));
  assert.deepEqual(
    timesOf(table),
    ['03-31T00:59', '03-31T01:30', '03-31T01:00', '10-27T00:30', '10-27T02:00'].map(
      (t) => `2024-${t}`,
    ),
  );
});

test('what looks like times and cannot be read gets the first note, with an example', async () => {
  for (const cell of ['2024-03-14 15:05 (local)', '2024-03-14 15:05 Mars/Base', '2024-13-45']) {
    const table = await readCells([cell]);
    assert.equal(table.defaultTimeColumn, undefined);
    assert.equal(
      table.notes[0],
      `Column "x" looks like times, but "${cell}" cannot be read as one.`,
    );
  }
  assertNoted(await readCells(['15:05:00']), /"15:05:00" has no date/);
});
