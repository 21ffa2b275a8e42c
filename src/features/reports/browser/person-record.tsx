import { NativeSelect, Title } from '@mantine/core';
import { IconChartLine } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { compareText, groupBy } from '#core/collections';
import { countStatuses, type Status } from '#core/status';
import { mondayOf } from '#core/time';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  Card,
  Columns,
  EmptyState,
  List,
  Loaded,
  Page,
  Row,
  Section,
  StatusTag,
  Toolbar,
  useFirstItems,
} from '#platform/browser/ui';
import { type PersonReport, percentOf, type ReportSession, type Score, scoresOf } from '../domain';
import { api } from './api';
import { MonthCalendar } from './month-calendar';
import { OutlookList } from './outlook-list';
import { useRemark } from './remark';
import { Summary } from './summary';
import { Trend } from './trend';

type Taken = PersonReport['classes'][number];

interface Attended extends ReportSession {
  status: Status;
  /** By the points of its own class. */
  score: Score;
  taken: Taken;
}

function attendedIn(classes: Taken[]): Attended[] {
  return classes
    .flatMap((taken) =>
      scoresOf(taken, taken).flatMap((score, index) => {
        const [session, status] = [taken.sessions[index], taken.statuses[index]];

        return session && status ? { ...session, status, taken, score } : [];
      }),
    )
    .sort((a, b) => compareText(a.startsAt, b.startsAt));
}

function percentOver(attended: Attended[]): number | null {
  return percentOf(attended.map(({ score }) => score));
}

function History({ attended }: { attended: Attended[] }): ReactNode {
  const { t } = useTranslation('reports');
  const formats = useFormats();
  const remarkOn = useRemark();
  const [shown, more] = useFirstItems(attended.toReversed(), 15);

  return (
    <Section title={t('history')}>
      <List>
        {shown.map((session) => (
          <Row
            key={session.id}
            title={session.taken.name}
            detail={dotted(
              formats.day(session.day, 'withWeekday'),
              formats.time(session.startsAt, session.zone),
              session.topic,
              remarkOn(session, session.taken),
            )}
            tag={<StatusTag status={session.status} />}
            link={session.taken.canManage ? { to: '/roll/$sessionId', params: { sessionId: session.id } } : undefined}
          />
        ))}
      </List>
      {more}
    </Section>
  );
}

function Attendance({ classes }: { classes: Taken[] }): ReactNode {
  const { t } = useTranslation(['reports', 'common']);
  const formats = useFormats();
  const [classId, setClassId] = useState('');

  const marked = classes.filter((taken) => taken.sessions.length > 0);
  const attended = attendedIn(marked.filter(({ id }) => !classId || id === classId));
  if (attended.length === 0) return <EmptyState icon={IconChartLine} title={t('none')} text={t('noneForPerson')} />;

  const weeks = [...groupBy(attended, ({ day }) => mondayOf(day))].map(([monday, inWeek]) => ({
    key: monday,
    label: formats.day(monday, 'short'),
    percent: percentOver(inWeek),
  }));
  const choices = marked.map(({ id, name, percent }) => ({ value: id, label: dotted(name, formats.percent(percent)) }));

  return (
    <>
      {marked.length > 1 && (
        <Toolbar spread>
          <NativeSelect
            aria-label={t('common:navigation.classes')}
            data={[{ value: '', label: t('allClasses') }, ...choices]}
            value={classId}
            onChange={(event) => setClassId(event.currentTarget.value)}
          />
        </Toolbar>
      )}
      <Columns stretch>
        <Card>
          <Summary
            percent={percentOver(attended)}
            caption={t('overSessions', { count: attended.length })}
            counts={countStatuses(attended.map(({ status }) => status))}
          />
          <Title order={2}>{t('byWeek')}</Title>
          <Trend label={t('byWeek')} points={weeks} />
        </Card>
        <Card>
          <MonthCalendar key={classId} marks={attended} />
        </Card>
      </Columns>
      {marked.length > 1 && !classId && (
        <Section title={t('common:navigation.classes')}>
          <List>
            {marked.map(({ id, name, sessions, percent }) => (
              <Row
                key={id}
                title={name}
                detail={t('overSessions', { count: sessions.length })}
                tag={<strong>{formats.percent(percent)}</strong>}
              />
            ))}
          </List>
        </Section>
      )}
      <OutlookList
        classes={classes.filter(({ id, outlook }) => outlook.mayMiss !== null && (!classId || id === classId))}
      />
      <History attended={attended} />
    </>
  );
}

export function PersonRecord({ personId }: { personId: string }): ReactNode {
  const query = useQuery(api.query('GET /people/:id/report', { params: { id: personId } }));

  return <Loaded query={query}>{({ classes }) => <Attendance classes={classes} />}</Loaded>;
}

export function OwnRecordScreen({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation('reports');

  return (
    <Page title={t('own')}>
      {children}
      <PersonRecord personId={useViewer().id} />
    </Page>
  );
}
