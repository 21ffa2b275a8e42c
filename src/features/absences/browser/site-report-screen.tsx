import { NativeSelect, Title } from '@mantine/core';
import { IconChartBar } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STATUSES } from '#core/status';
import { addDays } from '#core/time';
import { DownloadMenu, ShareBar, Summary, Trend } from '#features/reports/browser';
import { SessionTypeSelect } from '#features/sessions/browser';
import type { SessionType } from '#features/sessions/domain';
import { useArea, useFields, useToday } from '#platform/browser/state';
import { currentLanguage, dotted, useFormats } from '#platform/browser/text';
import {
  Card,
  Columns,
  DayRangeFields,
  EmptyState,
  List,
  Loaded,
  Page,
  Row,
  useFirstItems,
} from '#platform/browser/ui';
import { BREAKDOWNS, type Breakdown, type SiteReport } from '../domain';
import { api } from './api';

function Shares({ counts }: Pick<SiteReport, 'counts'>): ReactNode {
  const formats = useFormats();
  const seen = STATUSES.filter((status) => counts[status] > 0);

  return (
    <>
      <ShareBar counts={counts} />
      {dotted(...seen.map((status) => `${formats.status(status)} ${formats.number(counts[status])}`))}
    </>
  );
}

function Report({ report, by }: { report: SiteReport; by: Breakdown }): ReactNode {
  const { t } = useTranslation('absences');
  const formats = useFormats();
  const [shown, more] = useFirstItems(report.rows);
  if (report.rows.length === 0)
    return <EmptyState icon={IconChartBar} title={t('report.none')} text={t('report.noneText')} />;

  const nameOf = (label: string): string => (by === 'period' ? t('period', { period: label }) : label);

  return (
    <>
      <Columns stretch>
        <Card>
          <Summary percent={report.percent} caption={t('report.caption')} counts={report.counts} />
        </Card>
        <Card>
          <Title order={2}>{t('report.byDay')}</Title>
          <Trend
            label={t('report.byDay')}
            points={report.days.map(({ day, percent }) => ({ key: day, label: formats.day(day, 'short'), percent }))}
          />
        </Card>
      </Columns>
      <List>
        {shown.map(({ key, label, counts, percent }) => (
          <Row
            key={key}
            title={dotted(label ? nameOf(label) : t('report.other'), formats.percent(percent))}
            detail={<Shares counts={counts} />}
          />
        ))}
      </List>
      {more}
    </>
  );
}

export function SiteReportScreen(): ReactNode {
  const { t } = useTranslation('absences');
  const today = useToday();
  const breakdowns = useArea('timetable') ? BREAKDOWNS : (['class'] as const);
  const { values, bind } = useFields({
    by: breakdowns[0] as Breakdown,
    firstDay: addDays(today, -27),
    lastDay: today,
    type: '' as SessionType | '',
  });
  const query = { ...values, type: values.type || undefined };
  const report = useQuery({
    ...api.query('GET /site-report', { query }),
    placeholderData: keepPreviousData,
    enabled: values.firstDay >= '2000' && values.lastDay >= '2000',
  });

  return (
    <Page
      title={t('report.title')}
      back="history"
      actions={
        <DownloadMenu
          download={(format) =>
            api.call('GET /site-report/export', { query: { ...query, format, language: currentLanguage() } })
          }
        />
      }
    >
      <Columns>
        <Columns min={150}>
          <NativeSelect
            label={t('report.by')}
            data={breakdowns.map((value) => ({ value, label: t(`report.breakdowns.${value}`) }))}
            {...bind('by')}
          />
          <SessionTypeSelect isFilter {...bind('type')} />
        </Columns>
        <DayRangeFields values={values} bind={bind} />
      </Columns>
      <Loaded query={report}>{(data) => <Report report={data} by={values.by} />}</Loaded>
    </Page>
  );
}
