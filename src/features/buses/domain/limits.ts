/** Enough for a campus and the lines that serve it. Every device holds all of it, so a city's feed is refused. */
export const BUS_LIMITS = {
  bytes: 20 * 2 ** 20,
  rows: 300_000,
  lines: 100,
  stops: 3000,
  calls: 30_000,
  starts: 60_000,
  minutes: 48 * 60,
  seatDays: 7,
};
