import { Anchor, Button, Group, Text, Title } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';

import type { Day } from '#core/time';
import { Avatar } from '#features/people/browser';
import { OutlookList } from '#features/reports/browser';
import { Copied } from '#features/sync/browser';
import { useToday, useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { Card, Columns, Notice, Page } from '#platform/browser/ui';
import type { StudentCard } from '../domain';
import { api } from './api';
import { Calendar } from './calendar';
import { Totals } from './totals';

/** The last 30 days are kept on the device. Earlier ones need the server. */
export function WithCard({
  personId,
  until,
  children,
}: {
  personId: string;
  until?: Day;
  children(card: StudentCard, isLive: boolean): ReactNode;
}): ReactNode {
  return (
    <Copied
      name={until ? undefined : `card ${personId}`}
      about={personId}
      query={api.query('GET /people/:id/card', { params: { id: personId }, query: { until } })}
    >
      {children}
    </Copied>
  );
}

function Identity({ card: { person, homeGroup, isTaught } }: { card: StudentCard }): ReactNode {
  const { t } = useTranslation('absences');
  const viewer = useViewer();

  return (
    <Group wrap="nowrap">
      <Avatar person={isTaught || viewer.id === person.id ? person : { ...person, photoId: null }} size={64} />
      <div>
        <Title order={2}>
          {isTaught ? (
            <Anchor
              inherit
              renderRoot={(props) => <Link {...props} to="/people/$personId" params={{ personId: person.id }} />}
            >
              {person.name}
            </Anchor>
          ) : (
            person.name
          )}
        </Title>
        {homeGroup && (
          <Text size="sm">
            {dotted(
              homeGroup.name,
              homeGroup.listNumber !== null && t('listNumber', homeGroup),
              homeGroup.shift,
              homeGroup.plan,
            )}
          </Text>
        )}
        <Text size="sm" c="dimmed">
          {person.externalId}
        </Text>
      </div>
    </Group>
  );
}

/** `below` is what other features hold about the student. It needs the server. */
export function CardScreen({ personId, below }: { personId: string; below(card: StudentCard): ReactNode }): ReactNode {
  const { t } = useTranslation('absences');
  const today = useToday();
  const [until, setUntil] = useState<Day>();

  return (
    <Page
      title={t('card')}
      back="history"
      actions={
        until && (
          <Button variant="default" onClick={() => setUntil(undefined)}>
            {t('toToday')}
          </Button>
        )
      }
    >
      <WithCard personId={personId} until={until}>
        {(card, isLive) => (
          <>
            {card.isPartial && <Notice>{t('partial')}</Notice>}
            <Columns stretch>
              <Card>
                <Identity card={card} />
                <Totals card={card} />
              </Card>
              <Calendar card={card} onUntil={(day) => setUntil(day < today ? day : undefined)} />
            </Columns>
            <Columns min={400} flow>
              <OutlookList classes={card.classes} />
              {isLive && below(card)}
            </Columns>
          </>
        )}
      </WithCard>
    </Page>
  );
}
