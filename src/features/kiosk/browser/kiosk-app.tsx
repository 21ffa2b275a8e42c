import { IconClockExclamation, IconDeviceTablet, IconDeviceTabletOff } from '@tabler/icons-react';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { isPastEditing, useRollView } from '#features/roll/browser';
import { countUnsent, useLocal, useNow } from '#features/sync/browser';
import { useWakeLock } from '#platform/browser/hardware';
import { useSignal } from '#platform/browser/state';
import { EmptyState, Loading, Notice, StopScreen, Toasts } from '#platform/browser/ui';
import { leads, lessonEnds, type StaffMember } from '../domain';
import { ChoosingScreen } from './choosing-screen';
import { BarExtra, Frame } from './frame';
import styles from './kiosk.module.css';
import { LessonScreen } from './lesson-screen';
import { leaveLesson } from './lessons';
import { RestingScreen } from './resting-screen';
import { SettingsScreen } from './settings-screen';
import { signedIn, signOut } from './staff';
import { kioskState, type Running, useKiosk } from './state';
import { useIsClockLost } from './use-clock';
import { type Door, useDoor } from './use-door';
import { useIdle } from './use-idle';

function Halted({ reason, children }: { reason: 'revoked' | 'clock' | 'off'; children?: ReactNode }): ReactNode {
  const { t } = useTranslation('kiosk');

  return (
    <Frame title={useKiosk().status.settings.name} topic={reason}>
      <div className={`${styles.column} ${styles.resting}`}>
        <EmptyState
          icon={reason === 'clock' ? IconClockExclamation : IconDeviceTabletOff}
          title={t(`halted.${reason}`)}
          text={t('halted.text')}
        />
        {children}
      </div>
    </Frame>
  );
}

function Revoked(): ReactNode {
  const { t } = useTranslation('kiosk');
  const count = useLocal(countUnsent) ?? 0;

  return <Halted reason="revoked">{count > 0 && <Notice tone="yellow">{t('unsentKept', { count })}</Notice>}</Halted>;
}

function InClass({ running, staff, door }: { running: Running; staff?: StaffMember; door: Door }): ReactNode {
  const lesson = useRollView(running.sessionId);
  const now = useNow();
  const isOver =
    lesson === null ||
    (lesson &&
      !staff &&
      (isPastEditing(lesson) || now > lessonEnds(lesson.session, lesson.carried, lesson.roll, running.openedAt)));

  useEffect(() => {
    if (isOver) void leaveLesson();
  }, [isOver]);

  if (!lesson) return <Loading />;
  if (staff && staff.id !== running.staffId && !leads(staff, lesson.carried))
    return <ChoosingScreen staff={staff} door={door} />;

  return <LessonScreen lesson={lesson} staff={staff} door={door} />;
}

function AtDoor({ staff }: { staff?: StaffMember }): ReactNode {
  const { running } = useKiosk();
  const door = useDoor();
  if (!door) return <Loading />;

  return (
    <>
      {running && <InClass key={running.sessionId} running={running} staff={staff} door={door} />}
      {!running && (staff ? <ChoosingScreen staff={staff} door={door} /> : <RestingScreen door={door} />)}
      {door.dialog}
    </>
  );
}

function SignOutWhenIdle(): ReactNode {
  useIdle(useKiosk().status.settings.idleMinutes * 60_000, signOut);

  return null;
}

function Screen(): ReactNode {
  const { isRevoked, status } = useKiosk();
  const present = useSignal(signedIn);
  const isClockLost = useIsClockLost();

  if (present === 'administrator') return <SettingsScreen />;
  if (isRevoked) return <Revoked />;
  if (status.site.areasOff.includes('cards')) return <Halted reason="off" />;

  return isClockLost ? <Halted reason="clock" /> : <AtDoor staff={present ?? undefined} />;
}

/** In place of the whole app. It has no address but one, and no link. */
export function KioskApp({ extra }: { extra?: ReactNode }): ReactNode {
  const { t } = useTranslation('kiosk');
  const present = useSignal(signedIn);
  const isStarted = useSignal(kioskState) !== null;

  useWakeLock();
  if (!isStarted) return <StopScreen icon={IconDeviceTablet} title={t('starting')} text={t('startingText')} />;

  return (
    <BarExtra value={extra}>
      <Screen />
      {present && <SignOutWhenIdle />}
      <Toasts />
    </BarExtra>
  );
}
