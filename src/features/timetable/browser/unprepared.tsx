import { Button, Text } from '@mantine/core';
import { IconTable } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { useFields, useViewer } from '#platform/browser/state';
import { EmptyState, FormDialog, useDialog } from '#platform/browser/ui';
import { requireSoundPeriods, type Structure } from '../domain';
import { api } from './api';
import { usePeriods } from './use-periods';
import { NO_YEAR, YearFields } from './year-dialog';

/** Asks for what is missing. Most schools have one plan and one shift, so those get their names unasked. */
function PrepareDialog({ structure, onClose }: { structure: Structure; onClose(): void }): ReactNode {
  const { t } = useTranslation('timetable');
  const year = useFields(NO_YEAR);
  const [periods, periodFields] = usePeriods();
  const needsPeriods = structure.shifts.length === 0;

  async function save(): Promise<void> {
    requireSoundPeriods(periods);

    // An attempt that lost the network may have made some of them.
    const { years, plans, shifts } = await api.call('GET /timetable/structure');

    if (years.length === 0) await api.call('POST /school-years', { body: year.values });
    if (plans.length === 0) await api.call('POST /study-plans', { body: { name: t('unprepared.plan') } });
    if (shifts.length === 0) await api.call('POST /shifts', { body: { name: t('unprepared.shift'), periods } });
  }

  return (
    <FormDialog
      title={t('unprepared.start')}
      size="lg"
      disabled={needsPeriods && periods.length === 0}
      onSubmit={save}
      onClose={onClose}
    >
      {structure.years.length === 0 && <YearFields {...year} />}
      {needsPeriods && periodFields}
      <Text size="sm" c="dimmed">
        {t('unprepared.later')}
      </Text>
    </FormDialog>
  );
}

/** In place of the timetable, until the site has a year, a plan and a shift. */
export function Unprepared({ structure }: { structure: Structure }): ReactNode {
  const { t } = useTranslation('timetable');
  const canEdit = isSupervisor(useViewer());
  const [dialog, open] = useDialog();

  return (
    <EmptyState
      icon={IconTable}
      title={t('unprepared.title')}
      text={t(canEdit ? 'unprepared.steps' : 'unprepared.wait')}
    >
      {canEdit && (
        <Button onClick={() => open((close) => <PrepareDialog structure={structure} onClose={close} />)}>
          {t('unprepared.start')}
        </Button>
      )}
      {dialog}
    </EmptyState>
  );
}
