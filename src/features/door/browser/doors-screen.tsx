import { Button, Text, Title } from '@mantine/core';
import { IconDoorOff, IconScan } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ComponentProps, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRole, ORGANISERS } from '#core/actor';
import { NewEventButton } from '#features/events/browser';
import { SyncBadge, useNow } from '#features/sync/browser';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Columns, EmptyState, List, Page, Row, Section } from '#platform/browser/ui';
import { type DoorSitting, type Doors, isDoorOpen } from '../domain';
import { DoorCount } from './head-count';
import { WithDoors } from './live';

function NoSittings(): ReactNode {
  const { t } = useTranslation('door');
  const organises = hasRole(useViewer(), ORGANISERS);

  return (
    <EmptyState icon={IconDoorOff} title={t('none')} text={t(organises ? 'noneHint' : 'noneForOperators')}>
      {organises && <NewEventButton />}
    </EmptyState>
  );
}

function Sittings({ doors }: { doors: Doors }): ReactNode {
  const { t } = useTranslation('door');
  const { zone } = useViewer().site;
  const [formats, now] = [useFormats(), useNow()];
  const { sittings } = doors;
  const open = sittings.filter((sitting) => isDoorOpen(sitting, now));
  const later = sittings.filter((sitting) => !open.includes(sitting) && !sitting.cancelled && sitting.startsAt > now);
  const describe = ({ startsAt, endsAt, place }: DoorSitting): string =>
    dotted(formats.moments(startsAt, endsAt, zone), place);

  if (open.length + later.length === 0) return <NoSittings />;

  return (
    <Columns min={400}>
      {open.map((sitting) => (
        <Card key={sitting.id}>
          <div>
            <Title order={2}>{sitting.name}</Title>
            <Text c="dimmed">{describe(sitting)}</Text>
          </div>
          <DoorCount doors={doors} sitting={sitting} />
          <Button
            size="lg"
            aria-label={`${t('scan')}: ${sitting.name}`}
            leftSection={<IconScan aria-hidden />}
            renderRoot={(props) => <Link {...props} to="/doors/$sessionId" params={{ sessionId: sitting.id }} />}
          >
            {t('scan')}
          </Button>
        </Card>
      ))}
      {later.length > 0 && (
        <Section title={t('later')} hint={t('laterHint')}>
          <List>
            {later.map((sitting) => (
              <Row
                key={sitting.id}
                title={sitting.name}
                detail={describe(sitting)}
                link={{ to: '/doors/$sessionId', params: { sessionId: sitting.id } }}
              />
            ))}
          </List>
        </Section>
      )}
    </Columns>
  );
}

export function OpenDoors(): ReactNode {
  return <WithDoors>{(doors) => <Sittings doors={doors} />}</WithDoors>;
}

export function DoorsScreen({ actions, ...page }: Partial<Omit<ComponentProps<typeof Page>, 'children'>>): ReactNode {
  const { t } = useTranslation('door');

  return (
    <Page
      title={t('title')}
      {...page}
      actions={
        <>
          <SyncBadge />
          {actions}
        </>
      }
    >
      <OpenDoors />
    </Page>
  );
}
