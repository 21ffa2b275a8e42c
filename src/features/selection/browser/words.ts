import { useTranslation } from 'react-i18next';
import { addMinutes } from '#core/time';
import { dotted, useFormats } from '#platform/browser/text';
import type { Offering } from '../domain';

export function titleOf({ code, section, name }: Offering): string {
  return `${[code, section].filter(Boolean).join('-')} ${name}`;
}

export function useDescribeOffering(): (offering: Offering) => string {
  const { t } = useTranslation(['selection', 'grades']);
  const formats = useFormats();

  return ({ credits, isPassFail, teacher, meetings, seats, taken }) =>
    dotted(
      t('grades:creditCount', { count: credits }),
      isPassFail && t('grades:passFail'),
      teacher,
      ...meetings.map(({ weekday, time, minutes }) => {
        const startsAt = `2024-01-01T${time}:00.000Z`;

        return `${formats.weekday(weekday)} ${formats.times({ startsAt, endsAt: addMinutes(startsAt, minutes), zone: 'UTC' })}`;
      }),
      t('seatsLeft', { count: seats - taken, seats }),
    );
}
