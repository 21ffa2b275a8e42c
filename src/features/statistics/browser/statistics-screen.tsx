import { Button } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Day } from '#core/time';
import { currentLanguage, useFormats } from '#platform/browser/text';
import {
  BarChart,
  Card,
  Columns,
  Figure,
  Loaded,
  Page,
  Section,
  Segments,
  saveFile,
  Toolbar,
  useCommand,
} from '#platform/browser/ui';
import { SERIES, type Series, type SeriesName, type Span, TITLES } from '../domain';
import { api } from './api';

function Bars({ name, span, counts }: Series): ReactNode {
  const { t } = useTranslation('statistics');
  const formats = useFormats();
  const labelOf = (day: Day): string =>
    span === 'year' ? day.slice(0, 4) : formats.day(day, span === 'month' ? 'shortMonth' : 'short');

  return (
    <>
      <Figure value={formats.number(counts.at(-1)?.people ?? 0)}>{t(`soFar.${span}`)}</Figure>
      <BarChart
        label={TITLES[currentLanguage()][name]}
        bars={counts.map(({ from, people }) => ({ label: labelOf(from), value: people }))}
      />
    </>
  );
}

function Measure({ name, all }: { name: SeriesName; all: Series[] }): ReactNode {
  const { t } = useTranslation('statistics');
  const words = TITLES[currentLanguage()];
  const [span, setSpan] = useState<Span>(SERIES[name][0]);
  const series = all.find((one) => one.name === name && one.span === span);

  return (
    <Section title={words[name]} hint={t(`hints.${name}`)}>
      <Card>
        <Segments<Span>
          label={words[name]}
          options={SERIES[name].map((value) => ({ value, label: words[value] }))}
          value={span}
          onChoose={setSpan}
        />
        {series && <Bars {...series} />}
      </Card>
    </Section>
  );
}

export function StatisticsScreen(): ReactNode {
  const { t } = useTranslation(['statistics', 'menus']);
  const query = useQuery({ ...api.query('GET /statistics'), staleTime: 'static', gcTime: 0 });
  const run = useCommand();
  const download = (): Promise<void> =>
    api.call('GET /statistics/export', { query: { language: currentLanguage() } }).then(saveFile);

  return (
    <Page title={t('menus:statistics')} back={{ to: '/settings' }}>
      <Loaded query={query}>
        {({ series }) => (
          <Columns min={400}>
            <Measure name="use" all={series} />
            <Measure name="registrations" all={series} />
          </Columns>
        )}
      </Loaded>
      <Toolbar>
        <Button
          variant="default"
          leftSection={<IconFileSpreadsheet size={18} aria-hidden />}
          onClick={() => run(download)}
        >
          {t('export')}
        </Button>
      </Toolbar>
    </Page>
  );
}
