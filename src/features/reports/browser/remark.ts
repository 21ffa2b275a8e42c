import { useTranslation } from 'react-i18next';
import { dotted } from '#platform/browser/text';
import type { Attendance, ReportSession } from '../domain';

/** What a status alone doesn't say: partial hours, and make-ups. */
export function useRemark(): (session: ReportSession, attendance: Attendance) => string {
  const { t } = useTranslation('reports');

  return ({ id, hours: total }, { hours, makeUps }) =>
    dotted(
      id in hours && t('hoursOf', { hours: Math.min(hours[id] ?? 0, total), total }),
      makeUps.some(({ missedId }) => missedId === id) && t('madeUp'),
      makeUps.some(({ visitId }) => visitId === id) && t('makeUp'),
    );
}
