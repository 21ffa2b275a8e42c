import { Button, Group, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentLanguage, dotted } from '#platform/browser/text';
import { Card, Columns, Loaded, Meter, Page, Section, saveFile, useCommand, useFirstItems } from '#platform/browser/ui';
import { byField } from '../domain';
import { api } from './api';

function Ranked({
  title,
  rows,
}: {
  title: string;
  rows: { name: string; value: number; detail: string }[];
}): ReactNode {
  const { t } = useTranslation('library');
  const most = Math.max(1, ...rows.map(({ value }) => value));
  const [shown, more] = useFirstItems(
    rows.toSorted((a, b) => b.value - a.value).map((row, place) => ({ ...row, place })),
    20,
  );

  return (
    <Section title={title}>
      <Card>
        {shown.length === 0 && <Text c="dimmed">{t('nothingYet')}</Text>}
        {shown.map(({ place, name, value, detail }) => (
          <div key={place}>
            <Group justify="space-between" gap={4}>
              <Text fw={600}>{name}</Text>
              <Text size="sm" c="dimmed">
                {detail}
              </Text>
            </Group>
            <Meter label={name} value={value} most={most} />
          </div>
        ))}
        {more}
      </Card>
    </Section>
  );
}

export function StatisticsScreen(): ReactNode {
  const { t } = useTranslation('library');
  const run = useCommand();
  const download = (): Promise<void> =>
    api.call('GET /library-statistics/export', { query: { language: currentLanguage() } }).then(saveFile);

  const shelf = (
    name: string,
    { materials, uses }: { materials: number; uses: number },
  ): { name: string; value: number; detail: string } => ({
    name,
    value: materials,
    detail: dotted(t('materials', { count: materials }), t('uses', { count: uses })),
  });

  return (
    <Page
      title={t('statistics')}
      back={{ to: '/library' }}
      actions={
        <Button variant="default" leftSection={<IconDownload size={18} aria-hidden />} onClick={() => run(download)}>
          Excel
        </Button>
      }
    >
      <Loaded query={useQuery(api.query('GET /library-statistics'))}>
        {({ shelves, mostUsed, searches }) => (
          <Columns min={400} flow>
            <Ranked title={t('byField')} rows={byField(shelves).map((one) => shelf(one.field, one))} />
            <Ranked title={t('bySubject')} rows={shelves.map((one) => shelf(dotted(one.field, one.subject), one))} />
            <Ranked
              title={t('mostUsed')}
              rows={mostUsed.map(({ title, uses }) => ({
                name: title,
                value: uses,
                detail: t('uses', { count: uses }),
              }))}
            />
            <Ranked
              title={t('mostSearched')}
              rows={searches.map(({ words, count }) => ({
                name: words,
                value: count,
                detail: t('searches', { count }),
              }))}
            />
          </Columns>
        )}
      </Loaded>
    </Page>
  );
}
