import { Button } from '@mantine/core';
import { IconListCheck, IconLock, IconPlayerStop, IconQrcode, IconScan } from '@tabler/icons-react';
import { Link, useParams } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { DeviceWatch } from '#features/devices/browser';
import { type CheckIn, happenedAt } from '#features/marks/domain';
import { comingWindow } from '#features/methods/domain';
import { Avatar } from '#features/people/browser';
import { act, idsOnRoll, type Lesson, WithRoll } from '#features/roll/browser';
import { endCheckIn } from '#features/roll/domain';
import { SyncBadge, syncNow, useNow } from '#features/sync/browser';
import { useWakeLock } from '#platform/browser/hardware';
import { useFormats } from '#platform/browser/text';
import {
  BottomBar,
  Card,
  Columns,
  FormDialog,
  List,
  Notice,
  Page,
  Row,
  Section,
  StatusTag,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import { arrivedIn } from './arrivals';
import styles from './check-in.module.css';
import { Countdown } from './countdown';
import { PassScanner } from './pass-scanner';
import { Review } from './review';
import { RoundsTable } from './rounds';
import { SpotCheck } from './spot-check';
import { StartCard } from './start-card';

interface RunningProps {
  lesson: Lesson;
  checkIn: CheckIn;
}

function Running({ lesson, checkIn }: RunningProps): ReactNode {
  const { t } = useTranslation('check-in');
  const [isScanning, setScanning] = useState(false);
  const [dialog, open] = useDialog();
  const { methods } = checkIn.terms;
  const params = { sessionId: lesson.session.id };
  useWakeLock();

  function toggleScanner(): void {
    // Students may have enrolled a phone since the last sync.
    if (!isScanning) void syncNow();
    setScanning(!isScanning);
  }

  const end = (): void =>
    open((close) => (
      <FormDialog
        title={t('end')}
        submitLabel={t('end')}
        onSubmit={() => act(lesson.session, endCheckIn)}
        onClose={close}
      >
        {t(checkIn.terms.rounds ? 'endRoundsText' : 'endText')}{' '}
        {checkIn.terms.methods.includes('beacon') && t('endBeacon')}
      </FormDialog>
    ));

  return (
    <Card>
      <Countdown checkIn={checkIn} />
      {isScanning && <PassScanner lesson={lesson} checkIn={checkIn} />}
      {methods.includes('code') && (
        <Button
          h={52}
          leftSection={<IconQrcode aria-hidden />}
          renderRoot={(props) => <Link {...props} to="/projector/$sessionId" params={params} />}
        >
          {t('showCode')}
        </Button>
      )}
      {methods.includes('pass') && (
        <Button
          h={52}
          variant={isScanning || methods.includes('code') ? 'default' : 'filled'}
          leftSection={<IconScan aria-hidden />}
          onClick={toggleScanner}
        >
          {t(isScanning ? 'stopScanning' : 'scanPasses')}
        </Button>
      )}
      <Button variant="subtle" leftSection={<IconPlayerStop size={18} aria-hidden />} onClick={end}>
        {t('end')}
      </Button>
      {dialog}
    </Card>
  );
}

function LiveList({ lesson, checkIn, round }: RunningProps & { round: number | null }): ReactNode {
  const { t } = useTranslation('check-in');
  const formats = useFormats();
  const arrivals = arrivedIn(lesson, checkIn, round);
  const [shown, more] = useFirstItems(arrivals, 10);
  // With a beacon, a pass is only the fallback, and "nobody yet" would contradict the minutes above.
  const countsMinutesOnly = checkIn.terms.methods.filter((method) => method !== 'pass').join() === 'beacon';
  if (countsMinutesOnly && arrivals.length === 0) return null;

  return (
    <Section title={t('arrived', { arrived: arrivals.length, total: idsOnRoll(lesson).length })}>
      <List empty={t('nobodyYet')}>
        {shown.map(({ mark, person }) => (
          <Row
            key={mark.id}
            lead={<Avatar person={person} />}
            title={person.name}
            detail={formats.time(happenedAt(mark), lesson.session.zone)}
            tag={round === null && <StatusTag status={lesson.roll.standings.get(person.id)?.status ?? null} />}
          />
        ))}
      </List>
      {more}
    </Section>
  );
}

function CheckInDesk({ lesson, children }: { lesson: Lesson; children: ReactNode }): ReactNode {
  const { t } = useTranslation('check-in');
  const now = useNow(1000);
  const { session, carried, roll } = lesson;
  const [checkIn] = roll.checkIns;
  const window = comingWindow(checkIn, now);

  const idle =
    roll.state === 'closed' ? (
      <Notice tone="green" icon={IconLock}>
        {t('rollClosed')}
      </Notice>
    ) : (
      <Section title={t('startTitle')}>
        <StartCard lesson={lesson} />
      </Section>
    );

  return (
    <Page title={t('title')} subtitle={carried.name} back="history" badge={<SyncBadge />}>
      <Columns min={400} flow>
        {checkIn && window ? <Running lesson={lesson} checkIn={checkIn} /> : !checkIn && idle}
        {checkIn && !window && <Notice tone="grey">{t('over')}</Notice>}
        {children}
        <Review lesson={lesson} />
        {checkIn && (!checkIn.terms.rounds || window?.isOpen) && (
          <LiveList lesson={lesson} checkIn={checkIn} round={window?.round ?? null} />
        )}
        {checkIn?.terms.rounds && <RoundsTable lesson={lesson} checkIn={checkIn} now={now} />}
        <SpotCheck lesson={lesson} />
        {checkIn && !window && idle}
        <DeviceWatch classId={carried.id} />
      </Columns>
      <BottomBar>
        <Button
          variant="default"
          h={48}
          flex={1}
          className={styles.mainAction}
          leftSection={<IconListCheck size={20} aria-hidden />}
          renderRoot={(props) => <Link {...props} to="/roll/$sessionId" params={{ sessionId: session.id }} />}
        >
          {t('toRoll')}
        </Button>
      </BottomBar>
    </Page>
  );
}

/** `children` stand under the countdown. */
export function SessionCheckInScreen({ children }: { children(lesson: Lesson): ReactNode }): ReactNode {
  const { sessionId } = useParams({ from: '/app/check-in/$sessionId' });

  return (
    <WithRoll sessionId={sessionId}>{(view) => <CheckInDesk lesson={view}>{children(view)}</CheckInDesk>}</WithRoll>
  );
}
