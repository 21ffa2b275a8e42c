import { lazyRouteComponent } from '@tanstack/react-router';
import { type ReactNode, Suspense } from 'react';
import { isAdministrator } from '#core/actor';
import { hasWork } from '#core/purposes';
import { ChatButton } from '#features/chat/browser';
import { TodayScreen } from '#features/today/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { events, firstSteps, office, school } from './bundles';
import { Daily } from './daily';
import { isOnlyForEvents, isOnlyForOffice, isOnlyGuardian } from './destinations';
import { optional } from './optional';

const FamilyToday = lazyRouteComponent(school, 'FamilyToday');
const OfficeToday = lazyRouteComponent(office, 'OfficeToday');
const EventsToday = lazyRouteComponent(events, 'EventsToday');

const FirstSteps = optional(firstSteps, 'FirstSteps');
const AdvisorDay = optional(office, 'AdvisorDay');

/** A guardian has no classes, so their day is their children's, and that of other staff is their queue or events. */
export function Today(): ReactNode {
  const viewer = useViewer();
  const hasChat = useArea('chat');
  const hasSteps = isAdministrator(viewer) && viewer.settings.showsFirstSteps;
  const advises = viewer.roles.includes('advisor') && hasWork('advisor', viewer.settings.areasOff);
  const work = (hasSteps || advises) && (
    <Suspense>
      {hasSteps && <FirstSteps />}
      {advises && <AdvisorDay />}
    </Suspense>
  );

  if (isOnlyGuardian(viewer)) return <FamilyToday />;
  if (isOnlyForOffice(viewer)) return <OfficeToday />;
  if (isOnlyForEvents(viewer)) return <EventsToday work={work} />;

  return (
    <TodayScreen actions={hasChat && <ChatButton />} work={work}>
      {viewer.roles.includes('student') && <Daily part="StudentDay" />}
    </TodayScreen>
  );
}
