import { IconArrowRight, IconNfc, IconQrcode } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STATUSES } from '#core/status';
import type { Instant } from '#core/time';
import { comingWindow } from '#features/methods/domain';
import { idsOnRoll, useTakeRoll } from '#features/roll/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { StatusTag, toastError } from '#platform/browser/ui';
import { isOn } from '../domain';
import { type AgendaItem, groupNameOf } from './read-agenda';
import styles from './today.module.css';

function StaffPart({ item, now }: { item: AgendaItem; now: Instant }): ReactNode {
  const { t } = useTranslation('today');
  const takeRoll = useTakeRoll();
  const hasCheckIn = useArea('check-in') && !item.carried.isCover;
  const { session, carried, roll } = item;

  const statuses = idsOnRoll(item).map((id) => roll.standings.get(id)?.status);
  const counts = STATUSES.map((status) => ({ status, count: statuses.filter((held) => held === status).length }));
  const params = { sessionId: session.id };
  const isRunning = comingWindow(roll.checkIns[0], now) !== undefined;
  const readsCards = isRunning && roll.checkIns[0]?.terms.methods.length === 0;
  const checksIn = hasCheckIn && (roll.state === 'none' ? carried.policy.methods.length > 0 : isRunning && !readsCards);
  const [rollStyle, checkInStyle] = checksIn ? [styles.second, styles.action] : [styles.action, styles.second];
  const canStart = roll.state === 'none' && isOn(item, now) && statuses.length > 0;

  const rollAction = canStart ? (
    <button key="roll" type="button" className={rollStyle} onClick={() => takeRoll(item).catch(toastError)}>
      {t('takeRoll')} <IconArrowRight size={22} aria-hidden />
    </button>
  ) : (
    <Link key="roll" className={rollStyle} to="/roll/$sessionId" params={params}>
      {t(roll.state === 'open' ? 'continueRoll' : 'viewRoll')} <IconArrowRight size={22} aria-hidden />
    </Link>
  );
  const checkInAction = hasCheckIn && (canStart || checksIn) && (
    <Link key="check-in" className={checkInStyle} to="/check-in/$sessionId" params={params}>
      {t(canStart ? 'letThemCheckIn' : 'followCheckIn')} <IconQrcode size={22} aria-hidden />
    </Link>
  );

  const cardAction = useArea('cards') && (readsCards || (canStart && carried.cards.length > 0)) && (
    <Link className={styles.second} to="/taps/$sessionId" params={params}>
      {t('readCards')}
      <IconNfc size={22} aria-hidden />
    </Link>
  );

  return (
    <>
      {roll.held && (
        <div className={styles.tags}>
          {counts.map(({ status, count }) => count > 0 && <StatusTag key={status} status={status} count={count} />)}
        </div>
      )}
      {checksIn ? [checkInAction, rollAction] : [rollAction, checkInAction]}
      {cardAction}
    </>
  );
}

function StudentPart({ item: { roll, carried }, now }: { item: AgendaItem; now: Instant }): ReactNode {
  const { t } = useTranslation('today');
  const { status, arrivals = [] } = roll.standings.get(useViewer().id) ?? {};
  const window = comingWindow(roll.checkIns[0], now);

  const isIn = arrivals.some(({ mark, counts }) => counts && mark.checkIn?.round === window?.round);
  const mayCheckIn =
    useArea('check-in') &&
    (window
      ? !isIn && roll.checkIns[0]?.terms.methods.length !== 0
      : roll.state === 'none' && carried.policy.methods.length > 0);

  // While rounds go on, the status is not settled yet.
  return (
    <>
      {status && !window?.round && !mayCheckIn && (
        <div className={styles.tags}>
          <StatusTag status={status} />
        </div>
      )}
      {mayCheckIn && (
        <Link className={styles.action} to="/check-in">
          {t('checkIn')} <IconQrcode size={22} aria-hidden />
        </Link>
      )}
    </>
  );
}

/** What is on now, or next, with its one action as the largest thing on the screen. */
export function Hero({ item, now }: { item: AgendaItem; now: Instant }): ReactNode {
  const { t } = useTranslation('today');
  const formats = useFormats();
  const { session, carried } = item;
  const hasMap = useArea('campus');
  const when = t(session.startsAt <= now ? 'now' : 'next');

  return (
    <section className={styles.hero} aria-label={when}>
      <p className={styles.when}>
        <strong>{when}</strong> {formats.times(session)}
      </p>
      <h2>{carried.name}</h2>
      <p>
        {dotted(
          groupNameOf(item),
          session.room,
          session.topic,
          !(item.isOwn && carried.canManage) && carried.teachers[0]?.name,
        )}
      </p>
      {carried.canManage ? <StaffPart item={item} now={now} /> : <StudentPart item={item} now={now} />}
      {hasMap && session.room && !carried.canManage && (
        <Link className={styles.second} to="/map" hash={session.room}>
          {t('findRoom')}
        </Link>
      )}
    </section>
  );
}
