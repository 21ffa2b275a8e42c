import { NativeSelect } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { addDays } from '#core/time';
import { useOpenClass } from '#features/classes/browser';
import { SessionTypeSelect } from '#features/sessions/browser';
import type { SessionType } from '#features/sessions/domain';
import type { Term } from '#features/sites/domain';
import { type Fields, useToday } from '#platform/browser/state';
import { currentLanguage } from '#platform/browser/text';
import { DayRangeFields, GroupSelect, saveFile, Toolbar, useCommand } from '#platform/browser/ui';
import { PERIOD_KINDS, type PeriodKind, type ReportFilter } from '../domain';
import { api } from './api';
import { DownloadMenu } from './download-menu';

export interface ReportChoices {
  by: PeriodKind;
  groupId: string;
  type: string;
  /** `all`, `recent`, `chosen` or a term's id. */
  span: string;
  firstDay: string;
  lastDay: string;
}

export function filterOf({ groupId, type, firstDay, lastDay }: ReportChoices): ReportFilter {
  return {
    groupId: groupId || undefined,
    type: (type as SessionType) || undefined,
    from: firstDay || undefined,
    to: lastDay ? addDays(lastDay, 1) : undefined,
  };
}

function ExportMenu({ choices }: { choices: ReportChoices }): ReactNode {
  const { t } = useTranslation('reports');
  const params = { code: useOpenClass().id };
  const run = useCommand();
  const query = { ...filterOf(choices), by: choices.by, language: currentLanguage() };

  const blank = (): void => run(() => api.call('GET /classes/:code/blank-sheet', { params, query }).then(saveFile));

  return (
    <DownloadMenu
      download={(format) => api.call('GET /classes/:code/export', { params, query: { ...query, format } })}
      extra={{ label: t('formats.blank'), icon: IconPrinter, run: blank }}
    />
  );
}

export function ReportControls({ fields, terms }: { fields: Fields<ReportChoices>; terms: Term[] }): ReactNode {
  const { t } = useTranslation('reports');
  const { groups } = useOpenClass();
  const today = useToday();
  const { values, set, bind } = fields;

  const spans = [
    { id: 'all', name: t('spans.all'), firstDay: '', lastDay: '' },
    { id: 'recent', name: t('spans.recent'), firstDay: addDays(today, -27), lastDay: today },
    ...terms,
    { ...values, id: 'chosen', name: t('spans.chosen') },
  ];
  const kinds = PERIOD_KINDS.filter((kind) => kind !== 'term' || terms.length > 0);

  function chooseSpan(span: string): void {
    const { firstDay = '', lastDay = '' } = spans.find(({ id }) => id === span) ?? {};
    set({ span, firstDay, lastDay });
  }

  return (
    <>
      <Toolbar spread>
        <Toolbar>
          <NativeSelect
            label={t('by')}
            data={kinds.map((value) => ({ value, label: t(`periods.${value}`) }))}
            {...bind('by')}
          />
          <NativeSelect
            label={t('span')}
            data={spans.map(({ id, name }) => ({ value: id, label: name }))}
            value={values.span}
            onChange={(event) => chooseSpan(event.currentTarget.value)}
          />
          <GroupSelect groups={groups} value={values.groupId} onChange={(groupId) => set({ groupId })} />
          <SessionTypeSelect isFilter {...bind('type')} />
        </Toolbar>
        <ExportMenu choices={values} />
      </Toolbar>
      {values.span === 'chosen' && <DayRangeFields {...fields} open />}
    </>
  );
}
