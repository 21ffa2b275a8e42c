import { useMediaQuery } from '@mantine/hooks';
import { type KeyboardEvent, type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { groupBy } from '#core/collections';
import { isAttending, STATUSES, type Status } from '#core/status';
import { STATUS_WORDS } from '#core/status-words';
import { groupOn, isExpected } from '#features/classes/domain';
import { happenedAt, partialHours, type RollRules } from '#features/marks/domain';
import { hoursOf } from '#features/sessions/domain';
import { currentLanguage, dotted, useFormats } from '#platform/browser/text';
import { List } from '#platform/browser/ui';
import { type Action, nextAtDoor, offered, setStatus, timesOf } from '../domain';
import type { Lesson, ListedMember } from './read-roll';
import { RollRow } from './roll-row';

export interface RollListProps {
  isOpen: boolean;
  lesson: Lesson;
  people: ListedMember[];
  onMark(action: Action): void;
  onDetails(personId: string): void;
}

/** A status has the key of its letter, or of its place in the list of statuses. */
function statusForKey(key: string, rules: RollRules): Status | undefined {
  const words = STATUS_WORDS[currentLanguage()];

  return offered(STATUSES, rules).find(
    (status) => words[status].letter === key.toUpperCase() || String(STATUSES.indexOf(status) + 1) === key,
  );
}

function focusRow(row: Element | null): void {
  row?.querySelector('button')?.focus();
}

export function RollList({ lesson, people, isOpen, onMark, onDetails }: RollListProps): ReactNode {
  const { session, carried, roll } = lesson;
  const { t } = useTranslation('roll');
  const formats = useFormats();
  const hasPicker = useMediaQuery('(min-width: 1100px)', false, { getInitialValueInEffect: false });
  const byName = useMemo(() => groupBy(carried.members, (member) => member.name), [carried]);

  function onKeyDown(event: KeyboardEvent): void {
    const row = (event.target as Element).closest<HTMLElement>('[data-person]');
    if (!row || event.ctrlKey || event.metaKey || event.altKey) return;

    const status = isOpen ? statusForKey(event.key, carried.rules) : undefined;
    if (!status && event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;

    event.preventDefault();
    if (status) onMark(setStatus(row.dataset.person ?? '', status));
    focusRow(event.key === 'ArrowUp' ? row.previousElementSibling : row.nextElementSibling);
  }

  return (
    <List label={carried.name} onKeyDown={onKeyDown}>
      {people.map((person) => {
        const { id, number, name, externalId, photoId } = person;
        const standing = roll.standings.get(id);
        const { status = null, marks = [], notes = [], stays = [], disputed = false } = standing ?? {};
        const [mark] = marks;
        const isVisitor = !isExpected(person, session);
        const times = carried.recordsTimes ? timesOf(standing, session) : undefined;
        const hours = standing && partialHours(standing);

        return (
          <RollRow
            key={id}
            {...{ id, number, name, photoId, status, disputed, isOpen, isVisitor, hasPicker, onMark, onDetails }}
            offersLate={carried.rules.offersLate}
            door={carried.recordsTimes ? nextAtDoor(standing) : undefined}
            remark={dotted(
              isVisitor &&
                (carried.groups.find((group) => group.id === groupOn(person, session.day))?.name ?? t('noGroup')),
              isVisitor && isAttending(status) && t('makeUp'),
              times && formats.times({ ...times, zone: session.zone }),
              !!hours && t('hoursOf', { hours, total: hoursOf(session, carried.hourMinutes) }),
              mark?.deliveredLate && t('deliveredLate'),
            )}
            externalId={byName.get(name)?.length === 1 ? null : externalId}
            time={mark?.status && !times ? formats.time(happenedAt(mark), session.zone) : undefined}
            isQueued={[...marks, ...notes, ...stays].some((entry) => entry.state === 'queued')}
            note={notes.find((entry) => entry.note)?.note?.text}
          />
        );
      })}
    </List>
  );
}
