import { Button } from '@mantine/core';
import { IconClock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { signal, useSignal, useToday } from '#platform/browser/state';
import { Loaded, Page } from '#platform/browser/ui';
import { currentYear } from '../domain';
import { structureQuery } from './api';
import { Unprepared } from './unprepared';
import { Year } from './year';

/** It outlasts the screen, so that coming back from an old year's group finds that year still chosen. */
const chosenYear = signal<string | null>(null);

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
            <Unprepared structure={structure} />
          );
        }}
      </Loaded>
    </Page>
  );
}
