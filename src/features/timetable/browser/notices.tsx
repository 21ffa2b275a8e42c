import { Button } from '@mantine/core';
import { IconAlertTriangle, IconLock, IconRefresh } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted } from '#platform/browser/text';
import { List, Notice, Row, Section, Tag, useFirstItems } from '#platform/browser/ui';
import { type Clash, timesLabel } from '../domain';
import { weekdayName } from './weekdays';

export function ClashTag({ count }: { count: number }): ReactNode {
  const { t } = useTranslation('timetable');

  return (
    count > 0 && (
      <Tag tone="orange" icon={IconAlertTriangle}>
        {t('clashes.count', { count })}
      </Tag>
    )
  );
}

export function Clashes({ clashes }: { clashes: Clash[] }): ReactNode {
  const { t } = useTranslation('timetable');
  const [shown, more] = useFirstItems(clashes, 5);
  if (shown.length === 0) return null;

  return (
    <Section title={t('clashes.count', { count: clashes.length })} hint={t('clashes.hint')}>
      <List>
        {shown.map(({ kind, name, weekday, lessons }) => (
          <Row
            key={`${kind} ${name} ${lessons[0]?.id}`}
            lead={<IconAlertTriangle aria-hidden />}
            title={t(`clashes.${kind}`, { name })}
            detail={dotted(
              weekdayName(weekday),
              ...lessons.map((lesson) => `${lesson.homeGroup} ${lesson.subject} ${timesLabel(lesson)}`),
            )}
          />
        ))}
      </List>
      {more}
    </Section>
  );
}

export function ClosedNotice(): ReactNode {
  const { t } = useTranslation('timetable');

  return (
    <Notice tone="grey" icon={IconLock}>
      {t('years.isClosed')}
    </Notice>
  );
}

/** Without `onGenerate`, it only tells. */
export function PendingNotice({ onGenerate }: { onGenerate?(): void }): ReactNode {
  const { t } = useTranslation('timetable');
  const action = onGenerate && (
    <Button variant="default" onClick={onGenerate}>
      {t('generate.review')}
    </Button>
  );

  return (
    <Notice tone="yellow" icon={IconRefresh} action={action}>
      {t('generate.pending')}
    </Notice>
  );
}
