import { ActionIcon } from '@mantine/core';
import { IconHelpCircle } from '@tabler/icons-react';
import { useMatches } from '@tanstack/react-router';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { HelpTopic } from '#features/screen-help/browser';
import { screenHelp } from './bundles';
import type { router } from './router';

const HelpDialog = lazy(async () => ({ default: (await screenHelp()).HelpDialog }));

/** The screens whose rules can't be seen by looking at them. */
const TOPICS: Partial<Record<keyof typeof router.routesByPath, HelpTopic>> = {
  '/roll/$sessionId': 'roll',
  '/check-in': 'ownCheckIn',
  '/check-in/$sessionId': 'checkIn',
  '/classes/$classId/people': 'members',
  '/classes/$classId/report': 'report',
  '/classes/$classId/grades': 'gradebook',
  '/attendance': 'report',
  '/people': 'people',
  '/board': 'board',
  '/excuses': 'excuses',
  '/at-risk': 'warnings',
  '/timetable': 'timetable',
  '/timetable/structure': 'timetable',
  '/cards': 'cards',
  '/settings': 'settings',
  '/settings/tablets': 'tablets',
  '/settings/backups': 'backups',
  '/events': 'events',
  '/doors/$sessionId': 'door',
  '/selection': 'selection',
  '/office/catalogue': 'selection',
  '/device': 'device',
  '/ledger': 'ledger',
  '/receipts': 'ledger',
};

export function ScreenHelp(): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  const topic = useMatches({ select: (matches) => TOPICS[matches.at(-1)?.fullPath as keyof typeof TOPICS] });

  return (
    topic && (
      <>
        <ActionIcon aria-label={t('howItWorks')} onClick={() => setOpen(true)}>
          <IconHelpCircle size={22} aria-hidden />
        </ActionIcon>
        <Suspense>{isOpen && <HelpDialog topic={topic} onClose={() => setOpen(false)} />}</Suspense>
      </>
    )
  );
}
