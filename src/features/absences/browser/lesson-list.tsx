import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Row, Stamp, StatusTag } from '#platform/browser/ui';
import type { StudentCard } from '../domain';

/** The periods of one day. */
export function LessonList({ lessons }: Pick<StudentCard, 'lessons'>): ReactNode {
  const { t } = useTranslation('absences');
  const formats = useFormats();

  return (
    <List empty={t('kinds.no-school')}>
      {lessons.map(({ id, className, startsAt, endsAt, zone, period, status, isVisit, madeUpAs }) => (
        <Row
          key={id}
          lead={<Stamp top={formats.time(startsAt, zone)} bottom={formats.time(endsAt, zone)} />}
          title={className}
          detail={dotted(period !== null && t('period', { period }), isVisit && t('visit'), madeUpAs && t('madeUp'))}
          tag={<StatusTag status={status} />}
        />
      ))}
    </List>
  );
}
