import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTable } from '../../src/reader/index.js';
import { overrule } from '../../src/reader/overrule.js';
import {
  assertNoted,
  assertRefused,
  guessOf,
  read,
  readCells,
  readSample,
  sampleNames,
  timesOf,
} from './files.js';

const timesIn = async (csv, options) => timesOf(await read(csv, 'data.csv', options));
const valuesOf = (guess) => guess.choices.map(({ value }) => value);

test('every guess offers its own value, and stating that value changes nothing', async () => {
  for (const name of sampleNames().filter((name) => !/\.xz$|^web-page|^header-only/.test(name))) {
    const table = await readSample(name);
    for (const guess of table.guesses) {
      assert.ok(valuesOf(guess).includes(guess.value), `${name}: ${guess.option}`);
      const again = await readSample(name, { [guess.option]: guess.value });
      assert.deepEqual(
        [again.rowCount, again.defaultTimeColumn],
        [table.rowCount, table.defaultTimeColumn],
      );
      assert.equal(guessOf(again, guess.option).value, guess.value);
    }
  }
});

for (const [what, csv, time] of [
  ['a clock before its date', 'time,date\n10:00,2024-03-14', '2024-03-14T10:00'],
  ['names in German', 'Datum;Uhrzeit\n14.03.2024;10:00', '2024-03-14T10:00'],
  ['no names', '2024-03-14,10:00,a', '2024-03-14T10:00'],
  ['a zone column', 'Date,Time,TimeZone\n03/14/2024,3:05 PM,PDT', '2024-03-14T22:05'],
  ['two pairs', 'Start date,End time,Start time\n2024-03-14,11:00,10:00', '2024-03-14T10:00'],
  ['a column for AM or PM', 'date,time,am/pm\n2024-03-14,3:05,PM', '2024-03-14T15:05'],
  ['midnight on a 12-hour clock', 'date,time,AMPM\n2024-03-14,12:05,AM', '2024-03-14T00:05'],
  ['an hour column', 'date,hour\n2024-03-14,5', '2024-03-14T05:00'],
  ['compact digits', 'date,time\n20240314,0005', '2024-03-14T00:05'],
  ["a spreadsheet's day 0", 'date,time\n2024-03-14,1899-12-30 10:00:00', '2024-03-14T10:00'],
  ['named months', 'Tag,Monat,Jahr,Stunde,Minute\n14,März,2024,5,6', '2024-03-14T05:06'],
  ['a duration beside it', 'date,time,duration\n2024-03-14,35,00:10:00', '2024-03-14'],
]) {
  test(`a date with ${what} is ${time}`, async () => assert.deepEqual(await timesIn(csv), [time]));
}

test('the columns of a time can be chosen, or left apart', async () => {
  const csv = 'day,opens,closes\n2024-03-14,09:00,1730\n';
  assert.deepEqual(await timesIn(csv), ['2024-03-14T09:00']);
  assert.deepEqual(await timesIn(csv, { timeParts: 'closes' }), ['2024-03-14T17:30']);
  assert.deepEqual(await timesIn(csv, { timeParts: '' }), ['2024-03-14']);
});

test('any column can be the time, in any unit', async () => {
  const csv = 'id,name\n0,a\n90,b\n';
  assert.deepEqual(valuesOf(guessOf(await read(csv), 'timeColumn')), ['', 'id', 'name']);
  assert.deepEqual(await timesIn(csv, { timeColumn: 'id' }), ['1970-01-01', '1970-01-01T00:01:30']);
  assert.deepEqual(await timesIn(csv, { timeColumn: 'id', timeUnit: 'days' }), [
    '1970-01-01',
    '1970-04-01',
  ]);
  await assertRefused(
    read(csv, 'a.csv', { timeColumn: 'name' }),
    /values such as "a", and no times/,
  );
  assert.equal((await readSample('iis.log', { timeColumn: '' })).defaultTimeColumn, undefined);
});

test('numbers are times under any name, unless it is that of a quantity', async () => {
  assert.deepEqual(timesOf(await readCells(['1709251507'])), ['2024-03-01T00:05:07']);
  assert.equal(timesOf(await readCells(['45352', '45353', '45361']))[2], '2024-03-10');
  assert.equal((await readCells(['1709251507'], 'bytes')).defaultTimeColumn, undefined);
  assert.equal((await readCells(['45000', '41000', '48500'])).defaultTimeColumn, undefined);
});

test('a zone can be chosen for times without an offset', async () => {
  const csv = 't\n2024-07-01 12:00\n2024-07-01 12:00+01:00\n';
  assertNoted(await read(csv), /Only some times/);
  assert.deepEqual(await timesIn(csv, { zone: 'America/New_York' }), [
    '2024-07-01T16:00',
    '2024-07-01T11:00',
  ]);
  assert.deepEqual(await timesIn('Time (UTC+02:00)\n2024-07-01 12:00\n'), ['2024-07-01T10:00']);
  assert.deepEqual(await timesIn('t\n2024-07-01 12:00 CST\n', { zone: 'Asia/Shanghai' }), [
    '2024-07-01T04:00',
  ]);
  assert.equal(guessOf(await readSample('zone-basic.csv'), 'zone'), undefined);
});

test('a zone with several meanings, or none, is a question', async () => {
  const guess = guessOf(await readCells(['2024-07-01 12:00 IST']), 'zone');
  assert.match(guess.question.title, /IST/);
  assert.ok(['UTC+05:30', 'UTC+01:00'].every((zone) => valuesOf(guess).includes(zone)));
  assert.match(
    guessOf(await readCells(['2024-07-01 12:00 QQT']), 'zone').question.detail,
    /not know/,
  );
});

test('a question on dates shows each reading, and an answer ends it', async () => {
  const { choices, question } = guessOf(await readSample('yy-mm-dd.csv'), 'dateOrder');
  assert.match(question.detail, /"24-03-01"/);
  assert.deepEqual(
    choices.map(({ example }) => example),
    ['1 March 2024', '24 March 2001'],
  );
  const answered = await readSample('yy-mm-dd.csv', { dateOrder: 'day-first' });
  assert.equal(guessOf(answered, 'dateOrder').question, undefined);
  assert.equal(timesOf(answered)[0], '2001-03-24');
});

test('days of one month are not taken for years, unless the visitor says so', async () => {
  const csv = 'd\n13/02/24\n28/02/24\n';
  assert.deepEqual(await timesIn(csv), ['2024-02-13', '2024-02-28']);
  assert.deepEqual(await timesIn(csv, { dateOrder: 'year-first' }), ['2013-02-24', '2028-02-24']);
});

test('dates without a year end before the file was saved, and pass New Year', async () => {
  const saved = (lines, date) =>
    readTable(new File([lines], 'syslog', { lastModified: Date.parse(date) }));
  const turning = await saved('Dec 31 23:59:59 h a: x\nJan  1 00:00:01 h a: y\n', '2024-01-05');
  assert.deepEqual(timesOf(turning), ['2023-12-31T23:59:59', '2024-01-01T00:00:01']);
  assertNoted(turning, /no year.*2023/);
  assert.deepEqual(timesOf(await saved('Feb 29 10:00:00 h a: x\n', '2026-06-01')), [
    '2024-02-29T10:00',
  ]);
});

test('an unclear decimal mark can be stated', async () => {
  assert.equal(guessOf(await read('a;b\n1.234;x\n'), 'decimalMark').value, '');
  assert.deepEqual(
    (await read('a;b\n1.234;x\n', 'a.csv', { decimalMark: ',' })).values('a'),
    [1234],
  );
});

test('a choice drops the choices that depended on it', () => {
  const before = { encoding: 'big5', sheet: 'A', header: '3', timeColumn: 't', zone: 'UTC' };
  assert.deepEqual(overrule(before, 'table', '2'), { encoding: 'big5', sheet: 'A', table: '2' });
  assert.deepEqual(overrule(before, 'year', '2020'), { ...before, year: '2020' });
});

test('an empty clock is the start of its day, and an unreadable one is shown', async () => {
  const table = await read(
    'd,t\n2024-03-14,09:00\n2024-03-15,\n2024-03-16,late\n2024-03-17,10:00\n',
  );
  assert.deepEqual(timesOf(table), ['2024-03-14T09:00', '2024-03-15', null, '2024-03-17T10:00']);
  assert.deepEqual(table.times('d').firstMissing, { row: 2, value: '2024-03-16 late' });
  assertNoted(table, /empty in "t" are put at the start/);
});

test('a column "time" that may be a duration is noted, and can be joined', async () => {
  const csv = 'date,time\n2024-03-14,9.45\n';
  assertNoted(await read(csv), /"time" is not joined with the dates, as "9.45"/);
  assert.deepEqual(await timesIn(csv, { timeParts: 'time' }), ['2024-03-14T09:45']);
});
