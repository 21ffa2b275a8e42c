import { Group, Title } from '@mantine/core';
import { IconBan, IconCalendarEvent, IconCoin, IconMapPin, IconUser, IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Prose, Tag } from '#platform/browser/ui';
import type { PublicEvent } from '../domain';
import styles from './events.module.css';
import { useAudienceText } from './words';

interface EventCardProps {
  event: PublicEvent;
  zone: string;
  /** Where the page's own heading names it. */
  untitled?: boolean;
  children?: ReactNode;
}

export function EventCard({ event, zone, untitled, children }: EventCardProps): ReactNode {
  const { t } = useTranslation(['events', 'common']);
  const [formats, audienceText] = [useFormats(), useAudienceText()];
  const { name, kind, points, cancelled, place, inCharge, capacity, description, sittings } = event;
  const facts = [
    ...sittings.map(({ id, startsAt, endsAt }) => ({
      id,
      icon: IconCalendarEvent,
      text: formats.moments(startsAt, endsAt, zone),
    })),
    { id: 'place', icon: IconMapPin, text: place },
    {
      id: 'audience',
      icon: IconUsers,
      text: dotted(audienceText(event), capacity !== null && t('places', { count: capacity })),
    },
    { id: 'inCharge', icon: IconUser, text: inCharge },
  ];

  return (
    <Card>
      {!untitled && <Title order={2}>{name}</Title>}
      {(cancelled || kind || points > 0) && (
        <Group gap={6}>
          {cancelled && (
            <Tag tone="red" icon={IconBan}>
              {t('common:sessionStates.cancelled')}
            </Tag>
          )}
          {kind && <Tag tone="blue">{kind}</Tag>}
          {points > 0 && (
            <Tag tone="yellow" icon={IconCoin}>
              {t('points', { count: points })}
            </Tag>
          )}
        </Group>
      )}
      <ul className={styles.facts}>
        {facts
          .filter(({ text }) => text)
          .map((fact) => (
            <li key={fact.id}>
              <fact.icon size={20} aria-hidden />
              {fact.text}
            </li>
          ))}
      </ul>
      <Prose>{description}</Prose>
      {children}
    </Card>
  );
}
