import { Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { PREVIEW } from '#platform/browser/api';
import { useToday } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { FormDialog, Loaded, Notice, toast } from '#platform/browser/ui';
import { dayWithin, type HomeGroup, type SchoolYear } from '../domain';
import { api } from './api';
import { Figures } from './figures';

const COUNTS = ['added', 'updated', 'cancelled', 'unchanged'] as const;

interface GenerateDialogProps {
  year: SchoolYear;
  /** All of the year's, or one. */
  groups: HomeGroup[];
  onClose(): void;
}

export function GenerateDialog({ year, groups, onClose }: GenerateDialogProps): ReactNode {
  const { t } = useTranslation('timetable');
  const formats = useFormats();
  const [typed, setTyped] = useState(dayWithin(year, useToday()));
  const [from] = useDebouncedValue(typed, 300);
  const [finished, setFinished] = useState<number>();
  const params = { id: year.id };
  const isInYear = from === dayWithin(year, from);

  const body = { from, homeGroupId: groups.length === 1 ? groups[0]?.id : undefined };
  const preview = useQuery({
    ...api.query('POST /school-years/:id/sessions', { params, query: { dryRun: true }, body }),
    ...PREVIEW,
    enabled: isInYear,
  });

  // A request for each group shows progress, and none of them runs long enough for a proxy to give up.
  async function generate(): Promise<void> {
    for (const [index, { id }] of groups.entries()) {
      setFinished(index);
      await api.call('POST /school-years/:id/sessions', { params, body: { from, homeGroupId: id } });
    }

    toast(t('generate.done'));
  }

  return (
    <FormDialog
      title={t('generate.title')}
      submitLabel={t('generate.submit')}
      disabled={!preview.data || typed !== from}
      onSubmit={generate}
      onClose={onClose}
    >
      <TextInput
        type="date"
        label={t('generate.from')}
        description={t('generate.until', { day: formats.day(year.lastDay) })}
        required
        min={year.firstDay}
        max={year.lastDay}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
      {isInYear ? (
        <Loaded query={preview}>
          {(counts) => (
            <>
              <Figures figures={COUNTS.map((count) => [t(`counts.${count}`), counts[count]])} />
              {counts.kept > 0 && <Notice>{t('generate.kept', { count: counts.kept })}</Notice>}
            </>
          )}
        </Loaded>
      ) : (
        <Notice tone="yellow">{t('generate.outsideYear', { days: formats.days(year.firstDay, year.lastDay) })}</Notice>
      )}
      {finished !== undefined && groups.length > 1 && (
        <Text size="sm" role="status">
          {t('generate.progress', { finished, total: groups.length })}
        </Text>
      )}
    </FormDialog>
  );
}
