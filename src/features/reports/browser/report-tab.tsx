import { Title } from '@mantine/core';
import { IconChartLine } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { countStatuses } from '#core/status';
import { useOpenClass } from '#features/classes/browser';
import { termsQuery } from '#features/sites/browser';
import type { Term } from '#features/sites/domain';
import { useFields } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Columns, EmptyState, Loaded } from '#platform/browser/ui';
import { type ClassReport, type Period, type PeriodKind, percentOf, periodsOf, scoresOf, within } from '../domain';
import { api } from './api';
import { Grid, type GridColumn } from './grid';
import { filterOf, type ReportChoices, ReportControls } from './report-controls';
import { Summary } from './summary';
import { Trend } from './trend';

function Report({ report, by, terms }: { report: ClassReport; by: PeriodKind; terms: Term[] }): ReactNode {
  const { t } = useTranslation('reports');
  const formats = useFormats();
  const { groups } = useOpenClass();
  const { sessions, people } = report;

  const heldCount = sessions.filter((session) => session.held).length;
  if (heldCount === 0) return <EmptyState icon={IconChartLine} title={t('none')} text={t('noneText')} />;

  const scores = people.map((person) => scoresOf(report, person));

  function toColumn(period: Period): GridColumn {
    const { firstDay, session, term } = period;
    const group = groups.find(({ id }) => id === session.groupId);

    return {
      ...period,
      label:
        by === 'term'
          ? (term?.name ?? t('outsideTerms'))
          : formats.day(firstDay, by === 'month' ? 'shortMonth' : 'short'),
      detail: by === 'session' ? dotted(formats.time(session.startsAt, session.zone), group?.name) : undefined,
      percent: percentOf(scores.flatMap((own) => within(period, own))),
    };
  }

  const columns = periodsOf(sessions, by, terms)
    .filter(({ indexes }) => indexes.some((index) => sessions[index]?.held))
    .map(toColumn);
  const statuses = people.flatMap((person) => person.statuses);
  const percent = percentOf(scores.flat());

  return (
    <>
      <Columns stretch>
        <Card>
          <Summary
            percent={percent}
            caption={t('overSessions', { count: heldCount })}
            counts={countStatuses(statuses)}
          />
        </Card>
        <Card>
          <Title order={2}>{t('trend')}</Title>
          <Trend label={t('trend')} points={columns} />
        </Card>
      </Columns>
      <Grid report={report} columns={columns} percent={percent} />
    </>
  );
}

export function ReportTab(): ReactNode {
  const { id } = useOpenClass();
  const terms = useQuery(termsQuery).data?.terms ?? [];
  const fields = useFields<ReportChoices>({
    by: 'session',
    groupId: '',
    type: '',
    span: 'all',
    firstDay: '',
    lastDay: '',
  });
  const query = useQuery({
    ...api.query('GET /classes/:code/report', { params: { code: id }, query: filterOf(fields.values) }),
    placeholderData: keepPreviousData,
  });

  return (
    <>
      <ReportControls fields={fields} terms={terms} />
      <Loaded query={query}>{(report) => <Report report={report} by={fields.values.by} terms={terms} />}</Loaded>
    </>
  );
}
