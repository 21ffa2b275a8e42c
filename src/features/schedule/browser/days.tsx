import { Stack } from '@mantine/core';
import { IconMapPin } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { groupBy } from '#core/collections';
import { type Day, dayAt } from '#core/time';
import { ItemDialog, useItems } from '#features/planner/browser';
import { useArea, useToday, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { useDialog } from '#platform/browser/ui';
import type { Slot } from '../domain';
import styles from './schedule.module.css';

function SlotCard({ slot, onEdit }: { slot: Slot; onEdit?(): void }): ReactNode {
  const { t } = useTranslation(['schedule', 'common']);
  const [formats, { zone }, hasMap] = [useFormats(), useViewer().site, useArea('campus')];
  const { title, detail, room, isExam, isOff } = slot;
  const tone = isExam ? 'purple' : 'blue';

  return (
    <div className={styles.slot} data-tone={isOff ? 'grey' : tone}>
      {dotted(formats.times({ ...slot, zone }), isExam && t('common:sessionTypes.exam'), isOff && t('isOff'))}
      <strong>{isOff ? <s>{title}</s> : title}</strong>
      {detail}
      <div>
        {room &&
          (hasMap ? (
            <Link to="/map" hash={room}>
              <IconMapPin size={16} aria-hidden />
              {room}
            </Link>
          ) : (
            <span>{room}</span>
          ))}
        {onEdit && (
          <button type="button" aria-label={`${t('common:edit')}: ${title}`} onClick={onEdit}>
            {t('common:edit')}
          </button>
        )}
      </div>
    </div>
  );
}

/** Side by side for a week on a wide screen. Days that have nothing are left out. */
export function Days({ slots, isWeek, empty }: { slots: Slot[]; isWeek?: boolean; empty: ReactNode }): ReactNode {
  const [[dialog, open], formats, today, { zone }, items = []] = [
    useDialog(),
    useFormats(),
    useToday(),
    useViewer().site,
    useItems(),
  ];
  const days: [Day, Slot[]][] = [...groupBy(slots, ({ startsAt }) => dayAt(startsAt, zone))];

  function editorOf({ id }: Slot): (() => void) | undefined {
    const item = items.find((one) => id.startsWith(`${one.id} `));

    return item && (() => open((close) => <ItemDialog kind={item.kind} item={item} onClose={close} />));
  }

  return (
    <>
      {days.length === 0 && empty}
      <Stack className={isWeek ? styles.week : undefined} unstyled={isWeek}>
        {days.map(([day, ofDay]) => (
          <section key={day} className={styles.day} aria-current={day === today ? 'date' : undefined}>
            <h2>{formats.day(day, isWeek ? 'withWeekday' : 'full')}</h2>
            {ofDay.map((slot) => (
              <SlotCard key={slot.id} slot={slot} onEdit={editorOf(slot)} />
            ))}
          </section>
        ))}
      </Stack>
      {dialog}
    </>
  );
}
