import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRole, isAdministrator, SCHOLARS } from '#core/actor';
import { LookSection, OptionsSection } from '#features/help/browser';
import { FeedSection, RemindersSection } from '#features/schedule/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Columns, Page } from '#platform/browser/ui';

export { BusesScreen } from '#features/buses/browser';
export { CalendarScreen } from '#features/calendars/browser';
export { HelpPagesScreen } from '#features/help/browser';
export { DirectoryScreen, EmergencyScreen } from '#features/listings/browser';
export { NewsScreen } from '#features/news/browser';
export { MapScreen } from '#features/places/browser';
export { PlannerScreen } from '#features/planner/browser';
export { ScheduleScreen } from '#features/schedule/browser';

export function Preferences(): ReactNode {
  const { t } = useTranslation('menus');
  const viewer = useViewer();
  const hasPlanner = useArea('planner') && hasRole(viewer, SCHOLARS);

  return (
    <Page title={t('preferences')} back={{ to: '/account' }}>
      <Columns min={400} flow>
        <LookSection />
        {hasPlanner && <RemindersSection />}
        {hasPlanner && <FeedSection />}
        {isAdministrator(viewer) && <OptionsSection />}
      </Columns>
    </Page>
  );
}
