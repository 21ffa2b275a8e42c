import { Button } from '@mantine/core';
import { IconClock, IconTable } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { signal, useSignal, useToday, useViewer } from '#platform/browser/state';
import { EmptyState, Loaded, Page } from '#platform/browser/ui';
import { currentYear } from '../domain';
import { structureQuery } from './api';
import { Year } from './year';

/** It outlasts the screen, so that coming back from an old year's group finds that year still chosen. */
const chosenYear = signal<string | null>(null);

function Unprepared(): ReactNode {
  const { t } = useTranslation('timetable');
  const canEdit = isSupervisor(useViewer());

  return (
    <EmptyState
      icon={IconTable}
      title={t('unprepared.title')}
      text={t(canEdit ? 'unprepared.steps' : 'unprepared.wait')}
    >
      {canEdit && (
        <Button component={Link} to="/timetable/structure">
          {t('unprepared.start')}
        </Button>
      )}
    </EmptyState>
  );
}

export function TimetableScreen(): ReactNode {
  const { t } = useTranslation('timetable');
  const query = useQuery(structureQuery);
  const chosen = useSignal(chosenYear);
  const today = useToday();

  const toStructure = (
    <Button
      variant="default"
      component={Link}
      to="/timetable/structure"
      leftSection={<IconClock size={18} aria-hidden />}
    >
      {t('structure')}
    </Button>
  );

  return (
    <Page title={t('title')} back="history" actions={toStructure}>
      <Loaded query={query}>
        {(structure) => {
          const { years, plans, shifts } = structure;
          const year = years.find(({ id }) => id === chosen) ?? currentYear(years, today);

          return year && plans.length > 0 && shifts.length > 0 ? (
            <Year structure={structure} year={year} onChoose={chosenYear.set} />
          ) : (
            <Unprepared />
          );
        }}
      </Loaded>
    </Page>
  );
}
