import { Button, Group } from '@mantine/core';
import { IconCalendarOff, IconCheck, IconClock, IconExclamationMark, IconPencil, IconUserX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { byId, unique } from '#core/collections';
import { matchesSearch } from '#core/text';
import { MINUTE } from '#core/time';
import { useLiveUpdates } from '#platform/browser/api';
import { useArea, useToday } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  Columns,
  EmptyState,
  ErrorNotice,
  List,
  Loaded,
  Page,
  Row,
  SearchInput,
  Section,
  Stamp,
  StatusTag,
  Tag,
  Toolbar,
  useFirstItems,
} from '#platform/browser/ui';
import type { Board } from '../domain';
import { api } from './api';
import { Inconsistencies } from './inconsistencies';

const LOOKS = {
  missing: { tone: 'red', icon: IconExclamationMark },
  open: { tone: 'blue', icon: IconPencil },
  taken: { tone: 'green', icon: IconCheck },
  coming: { tone: 'grey', icon: IconClock },
} as const;
const STATES = Object.keys(LOOKS) as (keyof typeof LOOKS)[];

function NoSessions(): ReactNode {
  const { t } = useTranslation('supervision');
  const hasTimetable = useArea('timetable');

  return (
    <EmptyState icon={IconCalendarOff} title={t('board.noSessions')} text={t('board.noSessionsText')}>
      <Button variant="default" component={Link} to={hasTimetable ? '/timetable' : '/classes'}>
        {t(hasTimetable ? 'opening.toTimetable' : 'board.toClasses')}
      </Button>
    </EmptyState>
  );
}

function Rolls({ sessions }: Pick<Board, 'sessions'>): ReactNode {
  const { t } = useTranslation('supervision');
  const formats = useFormats();
  const [shown, more] = useFirstItems(
    STATES.flatMap((state) => sessions.filter((session) => session.state === state)),
    30,
  );

  return (
    <Section title={t('board.rolls')}>
      <List>
        {shown.map(({ id, className, state, startsAt, endsAt, zone, period, room, teachers, coveredBy, absent }) => (
          <Row
            key={id}
            lead={<Stamp top={formats.time(startsAt, zone)} bottom={formats.time(endsAt, zone)} />}
            title={className}
            detail={dotted(
              period !== null && t('period', { period }),
              room,
              coveredBy.length > 0 ? t('takenBy', { names: coveredBy.join(', ') }) : teachers.join(', '),
              absent > 0 && t('board.absent', { count: absent }),
            )}
            tag={<Tag {...LOOKS[state]}>{t(`states.${state}`)}</Tag>}
            link={{ to: '/roll/$sessionId', params: { sessionId: id } }}
          />
        ))}
      </List>
      {more}
    </Section>
  );
}

function Absentees({ sessions, absentees }: Board): ReactNode {
  const { t } = useTranslation('supervision');
  const [search, setSearch] = useState('');
  const [shown, more] = useFirstItems(
    absentees.filter(({ name, homeGroup }) => matchesSearch(`${name} ${homeGroup ?? ''}`, search)),
    30,
  );
  const sessionById = byId(sessions);

  return (
    <Section title={t('board.absentees')}>
      {absentees.length > 10 && (
        <Toolbar>
          <SearchInput label={t('board.search')} value={search} onChange={setSearch} />
        </Toolbar>
      )}
      <List empty={t('board.nobody')}>
        {shown.map(({ id, name, homeGroup, missed }) => (
          <Row
            key={id}
            title={dotted(name, homeGroup)}
            detail={unique(missed.map(({ sessionId }) => sessionById.get(sessionId)?.className)).join(', ')}
            tag={<StatusTag status={missed.every(({ isJustified }) => isJustified) ? 'excused' : 'absent'} />}
            link={{ to: '/students/$personId', params: { personId: id } }}
          />
        ))}
      </List>
      {more}
    </Section>
  );
}

export function BoardScreen(): ReactNode {
  const { t } = useTranslation('supervision');
  const formats = useFormats();
  // A roll goes missing with the clock alone.
  const board = useQuery({ ...api.query('GET /board'), refetchInterval: MINUTE });
  const inconsistencies = useQuery(api.query('GET /inconsistencies'));
  // A whole school marks in the same few minutes.
  useLiveUpdates(
    api.url('GET /board/live'),
    2000,
    () => void Promise.all([board.refetch(), inconsistencies.refetch()]),
  );

  return (
    <Page title={t('board.title')} subtitle={formats.day(useToday(), 'full')} back="history">
      {board.data && <ErrorNotice error={board.error} retry={() => board.refetch()} />}
      <Loaded query={board}>
        {(data) => (
          <>
            <Group gap={6} role="status">
              {STATES.map((state) => (
                <Tag
                  key={state}
                  {...LOOKS[state]}
                >{`${t(`states.${state}`)} ${data.sessions.filter((session) => session.state === state).length}`}</Tag>
              ))}
              <Tag icon={IconUserX}>{t('board.absent', { count: data.absentees.length })}</Tag>
            </Group>
            <Columns min={400} flow>
              {data.sessions.length > 0 ? (
                <>
                  <Rolls sessions={data.sessions} />
                  <Absentees {...data} />
                </>
              ) : (
                <NoSessions />
              )}
              <Loaded query={inconsistencies}>{(found) => <Inconsistencies all={found.inconsistencies} />}</Loaded>
            </Columns>
          </>
        )}
      </Loaded>
    </Page>
  );
}
