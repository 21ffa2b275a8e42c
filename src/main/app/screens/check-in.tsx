import type { ReactNode } from 'react';
import { SessionCheckInScreen, StudentCheckInScreen } from '#features/check-in/browser';
import { DeskNotice, JoinCard } from '#features/nearby/browser';
import { PhoneAsCard } from '#features/phone-app/browser';
import { MinutesSection, OwnPresence } from '#features/presence/browser';
import { ReceiptsLink } from '#features/proofs/browser';

export { ProjectorScreen, ScannedScreen } from '#features/check-in/browser';

export function SessionCheckIn(): ReactNode {
  return (
    <SessionCheckInScreen>
      {(lesson) => (
        <>
          <DeskNotice lesson={lesson} />
          <MinutesSection lesson={lesson} />
        </>
      )}
    </SessionCheckInScreen>
  );
}

export function OwnCheckIn(): ReactNode {
  return (
    <StudentCheckInScreen
      first={(lesson, offered) => (
        <>
          <JoinCard lesson={lesson} isOffered={offered.includes('radio')} />
          <OwnPresence />
        </>
      )}
    >
      <ReceiptsLink />
      <PhoneAsCard />
    </StudentCheckInScreen>
  );
}
