import { compareText } from '#core/collections';
import { addDays, addMinutes, type Day, dayAt, type Instant, weekdayOf } from '#core/time';
import { instantAt } from '#core/wall-clock';
import type { BusLine, BusNetwork, Run, Service } from './contracts';

export interface Departure extends Run {
  line: BusLine;
  at: Instant;
}

function runsOn(
  { weekdays, holidays, firstDay, lastDay, extraDays, exceptDays }: Service,
  day: Day,
  isHoliday: boolean,
): boolean {
  if (exceptDays.includes(day)) return false;
  if (extraDays.includes(day)) return true;
  if (day < (firstDay ?? day) || day > (lastDay ?? day)) return false;

  return isHoliday && holidays !== 'as-usual' ? holidays === 'always' : weekdays.includes(weekdayOf(day));
}

/** Of one day of service, in order. GTFS counts from noon less twelve hours, which is not midnight when clocks change. */
export function departuresOn({ holidays }: BusNetwork, line: BusLine, stopId: string, day: Day): Departure[] {
  const isHoliday = holidays.some(({ firstDay, lastDay }) => firstDay <= day && day <= lastDay);
  const origin = addMinutes(instantAt(day, '12:00', line.zone), -12 * 60);

  const all = line.directions.flatMap(({ headsign, calls, services }) => {
    const starts = services.filter((service) => runsOn(service, day, isHoliday)).flatMap((service) => service.starts);

    // Nothing leaves from the last stop.
    return calls
      .slice(0, -1)
      .filter((call) => call.stopId === stopId)
      .flatMap(({ after }) =>
        starts.map((start) => ({ line, headsign, day, start, at: addMinutes(origin, start + after) })),
      );
  });

  return [...new Map(all.map((one) => [one.at + one.headsign, one])).values()].sort((a, b) => compareText(a.at, b.at));
}

/** From yesterday's late buses to a week ahead. */
export function nextDepartures(
  network: BusNetwork,
  lines: readonly BusLine[],
  stopId: string,
  now: Instant,
  count: number,
): Departure[] {
  const ofLine = (line: BusLine): Departure[] => {
    const found: Departure[] = [];

    // One day more, since tomorrow's first can leave before today's last.
    for (let [ahead, enoughAt] = [-2, 7]; ahead <= enoughAt; ahead++) {
      found.push(
        ...departuresOn(network, line, stopId, addDays(dayAt(now, line.zone), ahead)).filter(({ at }) => at >= now),
      );
      if (found.length >= count) enoughAt = Math.min(enoughAt, ahead + 1);
    }

    return found;
  };

  return lines
    .filter(({ directions }) => directions.some(({ calls }) => calls.some((call) => call.stopId === stopId)))
    .flatMap(ofLine)
    .sort((a, b) => compareText(a.at, b.at))
    .slice(0, count);
}
