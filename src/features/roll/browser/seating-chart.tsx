import { Button } from '@mantine/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { v7 as newId } from 'uuid';
import { byId } from '#core/collections';
import { isExpected } from '#features/classes/domain';
import { Avatar } from '#features/people/browser';
import { type Seat, seatEveryone } from '#features/seating/domain';
import { queueChange } from '#features/sync/browser';
import { dotted } from '#platform/browser/text';
import { Section, statusLook, toastError, useStatusWord } from '#platform/browser/ui';
import { tap } from '../domain';
import type { ListedMember } from './read-roll';
import type { RollListProps } from './roll-list';
import styles from './seating.module.css';
import { useArranging } from './use-arranging';

function at({ row, column }: Omit<Seat, 'personId'>): object {
  return { 'data-row': row, 'data-column': column, style: { gridArea: `${row + 1} / ${column + 1}` } };
}

/** With a row and a column to spare, so that the room can grow. */
function freePlaces(seats: readonly Seat[]): Omit<Seat, 'personId'>[] {
  const [rows, columns] = (['row', 'column'] as const).map(
    (axis) => Math.max(...seats.map((seat) => seat[axis])) + 2,
  ) as [number, number];
  const taken = new Set(seats.map(({ row, column }) => row * columns + column));

  return Array.from({ length: rows * columns }, (_, place) => place)
    .filter((place) => !taken.has(place))
    .map((place) => ({ row: Math.floor(place / columns), column: place % columns }));
}

/** The same roll, as the room. `shown` are those whom the search and the filter leave. */
export default function SeatingChart({
  lesson,
  people,
  shown,
  isOpen,
  onMark,
  onDetails,
}: RollListProps & { shown: ListedMember[] }): ReactNode {
  const { t } = useTranslation(['seating', 'common']);
  const word = useStatusWord();
  const { session, carried, roll } = lesson;
  const { groupId } = session;
  const [draft, setDraft] = useState<Seat[]>();
  const unsaved = useRef<Seat[]>(undefined);

  const saved = carried.seats.find((chart) => chart.groupId === groupId)?.seats ?? [];
  const seats = seatEveryone(
    people.map(({ id }) => id),
    draft ?? saved,
  );
  const arranging = useArranging(seats, (moved) => {
    unsaved.current = moved;
    setDraft(moved);
  });
  const byPerson = byId(draft ? people : shown);

  async function save(): Promise<void> {
    const moved = unsaved.current;
    unsaved.current = undefined;
    if (moved) await queueChange({ id: newId(), kind: 'seating', classId: carried.id, groupId, seats: moved });
  }

  // Leaving in the middle keeps what was moved.
  useEffect(() => () => void save().catch(toastError), []);

  function seatOf(seat: Seat): ReactNode {
    const person = byPerson.get(seat.personId);
    if (!person) return null;

    const status = roll.standings.get(person.id)?.status ?? null;
    const { tone, icon: Sign } = statusLook(status);
    const mark = (): void =>
      isOpen ? onMark(tap(person.id, !isExpected(person, session), carried.rules)) : onDetails(person.id);
    const place = t('place', { row: seat.row + 1, column: seat.column + 1 });

    return (
      <button
        key={person.id}
        type="button"
        className={styles.seat}
        data-tone={tone}
        aria-label={dotted(person.name, word(status), place)}
        {...at(seat)}
        {...(draft ? arranging.propsFor(seat) : { onClick: mark })}
      >
        <Avatar person={person} size={32} />
        <strong>{person.givenName || person.name}</strong>
        <Sign size={14} stroke={2.6} aria-hidden />
        {word(status)}
      </button>
    );
  }

  // While arranging, the buttons keep their order, or the one that is moved would lose the focus.
  const order = new Map(people.map(({ id }, index) => [id, index]));
  const inOrder = seats.toSorted((a, b) =>
    draft ? (order.get(a.personId) ?? 0) - (order.get(b.personId) ?? 0) : a.row - b.row || a.column - b.column,
  );
  const toggle = (): unknown => (draft ? save().then(() => setDraft(undefined), toastError) : setDraft(seats));

  return (
    <Section
      title={t('title')}
      hint={draft && t('hint')}
      action={
        !carried.isCover && (
          <Button variant={draft ? 'filled' : 'default'} onClick={toggle}>
            {t(draft ? 'save' : 'arrange')}
          </Button>
        )
      }
    >
      <div className={styles.frame}>
        <p className={styles.front}>{t('front')}</p>
        <div className={styles.room}>
          {inOrder.map(seatOf)}
          {draft &&
            freePlaces(seats).map((place) => (
              <button
                key={`${place.row} ${place.column}`}
                type="button"
                tabIndex={-1}
                className={styles.free}
                aria-label={dotted(t('free'), t('place', { row: place.row + 1, column: place.column + 1 }))}
                onClick={() => arranging.placeHeld(place)}
                {...at(place)}
              />
            ))}
        </div>
      </div>
    </Section>
  );
}
