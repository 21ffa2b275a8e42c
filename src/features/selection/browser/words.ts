import { useTranslation } from 'react-i18next';
import { addDays, addMinutes } from '#core/time';
import { dotted, useFormats } from '#platform/browser/text';
import type { Offering } from '../domain';

const A_SUNDAY = '2024-01-07';

export function useWeekday(): (weekday: number) => string {
  const formats = useFormats();

  return (weekday) => formats.day(addDays(A_SUNDAY, weekday), 'weekday');
}

export function titleOf({ code, section, name }: Offering): string {
  return `${[code, section].filter(Boolean).join('-')} ${name}`;
}

export function useDescribeOffering(): (offering: Offering) => string {
  const { t } = useTranslation(['selection', 'grades']);
  const [formats, weekdayName] = [useFormats(), useWeekday()];

  return ({ credits, isPassFail, teacher, meetings, seats, taken }) =>
    dotted(
      t('grades:creditCount', { count: credits }),
      isPassFail && t('grades:passFail'),
      teacher,
      ...meetings.map(({ weekday, time, minutes }) => {
        const startsAt = `${A_SUNDAY}T${time}:00.000Z`;

        return `${weekdayName(weekday)} ${formats.times({ startsAt, endsAt: addMinutes(startsAt, minutes), zone: 'UTC' })}`;
      }),
      t('seatsLeft', { count: seats - taken, seats }),
    );
}
