const START = Date.UTC(2024, 0, 1);
const SECONDS_IN_YEAR = 366 * 86_400;

/**
 * A log of page views in no order, the same on every run. A few pages get most of the views.
 * @param {number} rowCount
 */
export function pageViewsCsv(rowCount) {
  let state = 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const lines = Array.from({ length: rowCount }, () => {
    const time = new Date(START + 1000 * Math.floor(random() * SECONDS_IN_YEAR)).toISOString();
    const page = Math.floor(10_000 ** random());
    return `${time},/page/${page},user${Math.floor(random() * 200_000)},${Math.floor(random() * 5000)}`;
  });
  return `time,page,user,bytes\n${lines.join('\n')}\n`;
}
