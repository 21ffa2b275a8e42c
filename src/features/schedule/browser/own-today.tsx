import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useCourses, useItems } from '#features/planner/browser';
import { useToday, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Row, Section, Stamp } from '#platform/browser/ui';
import { ownSlots } from '../domain';

/** Today's official sessions have their own list. */
export function OwnToday(): ReactNode {
  const { t } = useTranslation('schedule');
  const [items = [], courses, today, { zone }, formats] = [
    useItems(),
    useCourses(),
    useToday(),
    useViewer().site,
    useFormats(),
  ];
  const slots = ownSlots(items, courses, [today, today], zone).sort((a, b) => a.startsAt.localeCompare(b.startsAt));

  return (
    slots.length > 0 && (
      <Section title={t('ownToday')}>
        <List>
          {slots.map(({ id, title, detail, room, startsAt, endsAt }) => (
            <Row
              key={id}
              lead={<Stamp top={formats.time(startsAt, zone)} bottom={formats.time(endsAt, zone)} />}
              title={title}
              detail={dotted(room, detail)}
              link={{ to: '/schedule' }}
            />
          ))}
        </List>
      </Section>
    )
  );
}
