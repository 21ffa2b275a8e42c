import { lazyRouteComponent } from '@tanstack/react-router';
import { type FC, lazy, type ReactNode, Suspense } from 'react';
import { isAdministrator } from '#core/actor';
import { ChatButton } from '#features/chat/browser';
import { TodayScreen } from '#features/today/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { events, firstSteps, office, school } from './bundles';
import { Daily } from './daily';
import { isOnlyForEvents, isOnlyForOffice, isOnlyGuardian } from './destinations';

export const Family = lazyRouteComponent(school, 'Family');
export const Office = lazyRouteComponent(office, 'Office');
const EventsToday = lazyRouteComponent(events, 'EventsToday');

// Today must open without it, on a device that has no network and has not downloaded it.
const FirstSteps = lazy<FC>(async () => ({
  default: (await firstSteps().catch(() => null))?.FirstSteps ?? (() => null),
}));

/** A guardian has no classes, so their day is their children's, and that of other staff is their queue or events. */
export function Today(): ReactNode {
  const viewer = useViewer();
  const hasChat = useArea('chat');
  const steps = isAdministrator(viewer) && viewer.settings.showsFirstSteps && (
    <Suspense>
      <FirstSteps />
    </Suspense>
  );

  if (isOnlyGuardian(viewer)) return <Family />;
  if (isOnlyForOffice(viewer)) return <Office />;
  if (isOnlyForEvents(viewer)) return <EventsToday firstSteps={steps} />;

  return (
    <TodayScreen actions={hasChat && <ChatButton />} firstSteps={steps}>
      {viewer.roles.includes('student') && <Daily part="StudentDay" />}
    </TodayScreen>
  );
}
