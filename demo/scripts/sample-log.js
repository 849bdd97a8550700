// A web server's log with things to find in it, the same on every run.

const DAY = 86_400_000;
/** A Monday. The log runs for two weeks. */
const START = Date.UTC(2024, 4, 6);
const DAYS = 14;
const USERS = 3000;
const PAGES = 400;
const COUNTRIES = ['US', 'US', 'US', 'DE', 'DE', 'GB', 'IN', 'FR', 'BR', 'JP'];
const RARE_STATUSES = [301, 304, 304, 404, 404, 500];

export const PLANTED = {
  /** On the second Tuesday these two fail often, the first most. */
  outage: { span: [START + 8 * DAY, START + 9 * DAY], urls: ['/api/checkout', '/api/cart'] },
  /** Makes few requests, but huge ones. */
  hog: 'backup-bot',
  /** One is visited only in the second week, and one only in the first. */
  riser: '/summer-sale',
  faller: '/spring-sale',
};

/**
 * Rows in no order. A tenth have no user.
 * @param {number} rowCount
 */
export function sampleLog(rowCount) {
  let state = 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  /** @type {<T>(choices: T[]) => T} */
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  /** @param {number[]} span */
  const timeIn = ([low, high]) => low + 1000 * Math.floor((random() * (high - low)) / 1000);

  return Array.from({ length: rowCount }, () => {
    const row = {
      time: timeIn([START, START + DAYS * DAY]),
      url: `/page/${Math.floor(PAGES ** random())}`,
      status: random() < 0.94 ? 200 : pick(RARE_STATUSES),
      user: random() < 0.1 ? null : `user${Math.floor(USERS * random() ** 2)}`,
      country: pick(COUNTRIES),
      bytes: Math.floor(2000 / random() ** 0.6),
      latency: Math.round(400 * Math.exp(2 * (random() + random() + random() - 1.5))) / 10,
    };
    const lot = random();
    if (lot < 0.02) {
      const { span, urls } = PLANTED.outage;
      return { ...row, time: timeIn(span), url: urls[random() < 0.7 ? 0 : 1], status: 500 };
    }
    if (lot < 0.0205) return { ...row, user: PLANTED.hog, bytes: 1000 * row.bytes };
    if (lot > 0.9)
      return { ...row, url: row.time < START + 7 * DAY ? PLANTED.faller : PLANTED.riser };
    return row;
  });
}

/** @param {ReturnType<typeof sampleLog>} rows */
export function csvOf(rows) {
  const lines = rows.map((row) =>
    Object.values({ ...row, time: new Date(row.time).toISOString() }),
  );
  return `${[Object.keys(rows[0]), ...lines].join('\n')}\n`;
}
