import { Button, Text, Title } from '@mantine/core';
import { IconLogout } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { byId } from '#core/collections';
import { type Day, dayAt, daysAfter } from '#core/time';
import type { Session } from '#features/sessions/domain';
import { OpeningSteps } from '#features/supervision/browser';
import { schoolDayOf } from '#features/supervision/domain';
import { type LocalStore, useLocal, useNow } from '#features/sync/browser';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, List, Loading, Row, Section, Stamp, Toolbar, useCommand, useFirstItems } from '#platform/browser/ui';
import { leads, type StaffMember, suggestSession } from '../domain';
import { Frame } from './frame';
import styles from './kiosk.module.css';
import { openSession, sessionFor } from './lessons';
import { readTimetable } from './site-data';
import { signOut } from './staff';
import { useKiosk } from './state';
import { type Door, useStaffOnly } from './use-door';

interface Named extends Session {
  name: string;
}

async function readOwnSessions(store: LocalStore, staff: StaffMember, today: Day): Promise<Named[]> {
  const near = await store.sessions.where('startsAt').between(daysAfter(today, -1), daysAfter(today, 2)).toArray();
  const classes = byId(await store.classes.toArray());

  return near.flatMap((session) => {
    const carried = classes.get(session.classId);
    if (session.day !== today || !carried || !leads(staff, carried)) return [];

    return { ...session, name: dotted(carried.name, carried.groups.find(({ id }) => id === session.groupId)?.name) };
  });
}

function OwnSessions({ staff, sessions }: { staff: StaffMember; sessions: Named[] }): ReactNode {
  const { t } = useTranslation('kiosk');
  const formats = useFormats();
  const now = useNow();
  const suggested = suggestSession(sessions, useKiosk().status.settings.room, now);
  const others = sessions.filter((session) => session !== suggested);
  const [shown, more] = useFirstItems(
    [...others.filter(({ endsAt }) => endsAt > now), ...others.filter(({ endsAt }) => endsAt <= now)],
    4,
  );
  const run = useCommand();
  const open = ({ name: _name, ...session }: Named): void => run(() => openSession(staff, session));

  return (
    <>
      {suggested && (
        <Card>
          <div>
            <Title order={2} size="h1">
              {suggested.name}
            </Title>
            <Text c="dimmed">{dotted(formats.times(suggested), suggested.room)}</Text>
          </div>
          <Button h={64} fz="lg" onClick={() => open(suggested)}>
            {t('choosing.start')}
          </Button>
        </Card>
      )}
      {(!suggested || others.length > 0) && (
        <Section title={t('choosing.today')}>
          <List empty={t('choosing.none')}>
            {shown.map((session) => (
              <Row
                key={session.id}
                lead={
                  <Stamp
                    top={formats.time(session.startsAt, session.zone)}
                    bottom={formats.time(session.endsAt, session.zone)}
                  />
                }
                title={session.name}
                detail={session.room}
                after={
                  <Button
                    mr={8}
                    variant="default"
                    aria-label={`${t('choosing.open')}: ${session.name}, ${formats.times(session)}`}
                    onClick={() => open(session)}
                  >
                    {t('choosing.open')}
                  </Button>
                }
              />
            ))}
          </List>
          {more}
        </Section>
      )}
    </>
  );
}

export function ChoosingScreen({ staff, door }: { staff: StaffMember; door: Door }): ReactNode {
  const { t } = useTranslation('kiosk');
  const { site } = useKiosk().status;
  const today = dayAt(useNow(), site.zone);
  const sessions = useLocal((store) => readOwnSessions(store, staff, today), [staff, today]);
  const timetable = useLocal(readTimetable);
  const day = timetable && !site.areasOff.includes('timetable') && schoolDayOf(timetable, today);

  const panel = useStaffOnly(door, null);

  return (
    <Frame title={t('choosing.title')} topic="choosing">
      <div className={styles.column}>
        <Toolbar spread>
          <Text fw={600} py={10}>
            {t('signedIn', staff)}
          </Text>
          <Button variant="default" leftSection={<IconLogout size={18} aria-hidden />} onClick={signOut}>
            {t('signOut')}
          </Button>
        </Toolbar>
        {sessions ? <OwnSessions staff={staff} sessions={sessions} /> : <Loading />}
        {sessions && day && day.classes.length > 0 && (
          <Section title={t('choosing.byPeriod')}>
            <OpeningSteps
              day={day}
              zone={site.zone}
              opener={staff}
              onOpen={async (opening) => openSession(staff, await sessionFor(day, opening))}
            />
          </Section>
        )}
        {panel}
      </div>
    </Frame>
  );
}
