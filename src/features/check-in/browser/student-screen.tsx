import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { addMinutes, daysAfter, type Instant } from '#core/time';
import { OtherDeviceNotice, refreshKey } from '#features/devices/browser';
import { decideRoll } from '#features/marks/domain';
import { type CheckInMethod, comingWindow } from '#features/methods/domain';
import type { Lesson } from '#features/roll/browser';
import { deviceNow, entriesOf, type LocalStore, SyncBadge, useLocal, useNow } from '#features/sync/browser';
import { Scanner, Snapshot } from '#platform/browser/hardware';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Columns, Page, Section, Segments } from '#platform/browser/ui';
import type { Ticket } from '../domain';
import { api } from './api';
import { Countdown } from './countdown';
import { takeKeptTicket } from './kept-ticket';
import { type Outcome, useOutcome } from './outcome';
import { checkInWithPhoto, checkInWithTicket, type Sent, ticketForLink } from './own-check-in';
import { OwnLog } from './own-log';
import { OwnPass } from './own-pass';
import { TypingField } from './typing-field';

async function readCheckIns(store: LocalStore, viewerId: string, now: Instant): Promise<Lesson[]> {
  const lessons: Lesson[] = [];

  for (const session of await store.sessions
    .where('startsAt')
    .between(daysAfter(now, -2), daysAfter(now, 2))
    .toArray()) {
    const carried = await store.classes.get(session.classId);
    if (!carried?.members.some(({ id }) => id === viewerId)) continue;

    lessons.push({ session, carried, roll: decideRoll(await entriesOf(store, session.id, viewerId)) });
  }

  return lessons;
}

function useDescribeSent(): (sent: Sent) => Outcome {
  const { t } = useTranslation('check-in');
  const formats = useFormats();

  return ({ entry, carried, roll }) => {
    if (entry.kind !== 'mark' || entry.state === 'queued')
      return { kind: 'doubtful', title: t('savedOnly'), text: t('savedOnlyText') };
    if (entry.method === 'photo') return { kind: 'accepted', title: t('photoSent'), text: t('photoSentText') };

    const status = roll.standings.get(entry.personId)?.status;
    const result = entry.checkIn?.round ? t('round', entry.checkIn) : status && formats.status(status);

    return {
      kind: 'accepted',
      title: t('youAreIn'),
      text: dotted(carried.name, result, entry.findings?.includes('unsigned') && t('flags.unsigned')),
    };
  };
}

const ON_SCREEN = ['code', 'pass', 'photo'] as const;

interface StudentProps {
  /** The ways that need no screen. */
  first(lesson: Lesson | undefined, offered: readonly CheckInMethod[]): ReactNode;
  /** They stand under the log. */
  children: ReactNode;
}

export function StudentCheckInScreen({ first, children }: StudentProps): ReactNode {
  const { t } = useTranslation('check-in');
  const viewer = useViewer();
  const now = useNow(5000);
  const describe = useDescribeSent();
  const [panel, attempt] = useOutcome(t('notIn'));
  const [chosen, setChosen] = useState<CheckInMethod>();
  const [isDone, setDone] = useState(false);

  const lessons = useLocal((store) => readCheckIns(store, viewer.id, deviceNow()), [viewer.id]);
  const lesson = lessons?.find(
    ({
      roll: {
        checkIns: [latest],
      },
    }) => latest?.terms.methods.length && comingWindow(latest, now),
  );
  const checkIn = lesson?.roll.checkIns[0];

  // With no network, this phone can't know that a check-in began, and its pass works all the same.
  const current =
    lesson ?? lessons?.find(({ session }) => addMinutes(session.startsAt, -15) <= now && now < session.endsAt);
  const usual = current?.carried.policy.methods ?? [];
  const offered: CheckInMethod[] =
    checkIn?.terms.methods ??
    (usual.includes('radio') || usual.includes('beacon') ? usual.filter((one) => one !== 'photo') : ['code', 'pass']);
  const methods = ON_SCREEN.filter((one) => offered.includes(one) || one === 'pass');
  const method = methods.find((one) => one === chosen) ?? methods.find((one) => offered.includes(one));

  const finish = (sending: () => Promise<Sent>): Promise<void> =>
    attempt(async () => {
      const outcome = describe(await sending());
      setDone(true);

      return outcome;
    });
  const redeem = (ticket: Promise<Ticket>): Promise<void> =>
    finish(async () => checkInWithTicket(viewer.id, await ticket));

  const onOpen = useEffectEvent(() => {
    const ticket = takeKeptTicket();
    if (ticket) void redeem(Promise.resolve(ticket));

    // Only to learn of a revocation early, so having no network is no matter.
    refreshKey(viewer).catch(() => {});
  });
  useEffect(() => onOpen(), []);

  function choose(next: CheckInMethod): void {
    setChosen(next);
    setDone(false);
  }

  const typing = (
    <TypingField
      label={t('typeCode')}
      verb={t('checkIn')}
      inputMode="numeric"
      onEnter={(digits) => redeem(api.call('POST /codes/typed', { body: { digits } }))}
    />
  );
  const shown = lessons && !isDone && method;

  return (
    <Page title={t('title')} subtitle={lesson?.carried.name} actions={<SyncBadge />}>
      <OtherDeviceNotice />
      <Columns min={400}>
        <Section>
          {first(current, offered)}
          {panel}
          <Card>
            {checkIn?.terms.rounds && <Countdown checkIn={checkIn} />}
            <Segments
              label={t('ways')}
              options={methods.map((value) => ({ value, label: t(`ownMethods.${value}`) }))}
              value={shown ? [shown] : []}
              onChoose={choose}
            />
            {shown === 'code' && (
              <Scanner label={t('codeToScan')} onScan={(text) => redeem(ticketForLink(text))} fallback={typing} />
            )}
            {shown === 'pass' && <OwnPass />}
            {shown === 'photo' && lesson && (
              <Snapshot onPhoto={(jpeg) => finish(() => checkInWithPhoto(viewer.id, lesson, jpeg))} />
            )}
          </Card>
        </Section>
        <OwnLog>{children}</OwnLog>
      </Columns>
    </Page>
  );
}
