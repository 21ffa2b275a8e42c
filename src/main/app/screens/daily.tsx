import { IconMessages } from '@tabler/icons-react';
import { useLocation } from '@tanstack/react-router';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { NextBuses } from '#features/buses/browser';
import { Tips } from '#features/help/browser';
import { LatestNews } from '#features/news/browser';
import { DueSoon, QuickAdd } from '#features/planner/browser';
import { OwnToday } from '#features/schedule/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Columns, Page, Tiles } from '#platform/browser/ui';
import { startCompanion } from '../companion';
import { isDailyWanted } from '../daily-wanted';
import { hasCommunity } from '../destinations';
import { useMenu } from '../menu';

/** Where it hides nothing that is being worked on. */
const QUICK_ADD_PATHS = ['/classes', '/studies', '/community', '/calendar', '/news'];

function useQuickAdd(): boolean {
  const [viewer, hasPlanner] = [useViewer(), useArea('planner')];

  return hasPlanner && viewer.roles.includes('student');
}

let refresh: (() => Promise<void>) | undefined;

/** Always there, once the first screen is drawn. */
export function Companion(): ReactNode {
  const [viewer, hasQuickAdd] = [useViewer(), useQuickAdd()];
  const path = useLocation({ select: ({ pathname }) => pathname });
  const isGlance = ['/', '/planner', '/campus'].includes(path);

  useEffect(() => {
    const isFirst = !refresh;
    refresh ??= startCompanion(viewer);
    if (isFirst || isGlance) void refresh();
  }, [viewer, isGlance]);

  return hasQuickAdd && QUICK_ADD_PATHS.includes(path) && <QuickAdd isFloating />;
}

function CampusLinks(): ReactNode {
  const { t } = useTranslation();
  const links = useMenu(['schedule', 'planner', 'map', 'buses', 'news', 'calendar', 'directory']);
  const community = { to: '/community', icon: IconMessages, title: t('navigation.community') } as const;

  return <Tiles label={t('navigation.campus')} links={[...links, hasCommunity(useViewer()) && community]} />;
}

function Glances(): ReactNode {
  const [hasPlanner, hasCampus] = [useArea('planner'), useArea('campus')];

  return (
    <Columns min={400} flow>
      {hasPlanner && <OwnToday />}
      {hasPlanner && <DueSoon />}
      {hasCampus && <NextBuses />}
      {hasCampus && <LatestNews />}
      <Tips />
    </Columns>
  );
}

export function StudentDay(): ReactNode {
  return (
    <>
      <CampusLinks />
      {useQuickAdd() && <QuickAdd />}
      <Glances />
    </>
  );
}

export function Campus(): ReactNode {
  const { t } = useTranslation();

  useEffect(() => isDailyWanted.set(true), []);

  return (
    <Page title={t(useArea('campus') ? 'navigation.campus' : 'navigation.planner')}>
      <StudentDay />
    </Page>
  );
}
