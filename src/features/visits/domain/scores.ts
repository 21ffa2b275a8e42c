import { compareText } from '#core/collections';
import type { Day } from '#core/time';
import type { Campaign } from '#features/programmes/domain';
import type { Place, Score } from './contracts';

/** From a list with the latest first. Between two campaigns, the last one's scores stay up. */
export function currentCampaign(campaigns: readonly Campaign[], today: Day): Campaign | undefined {
  return campaigns.find(({ firstDay }) => firstDay <= today) ?? campaigns.at(-1);
}

export function earnsCertificate({ visitsNeeded, pointsNeeded }: Campaign, { visits, points }: Score): boolean {
  return visits >= (visitsNeeded ?? Infinity) || points >= (pointsNeeded ?? Infinity);
}

/** Equal scores share a place. */
export function ranked<Row extends Omit<Place, 'rank'>>(rows: readonly Row[], by: keyof Score): (Row & Place)[] {
  let rank = 0;

  return rows
    .toSorted((a, b) => b[by] - a[by] || compareText(a.alias, b.alias))
    .map((row, index, sorted) => {
      if (sorted[index - 1]?.[by] !== row[by]) rank = index + 1;

      return { ...row, rank };
    });
}
