import { Button, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { addMinutes, type Instant, wallClockAt } from '#core/time';
import { partialHours } from '#features/marks/domain';
import { hoursOf, type Session } from '#features/sessions/domain';
import { useFields } from '#platform/browser/state';
import { Columns } from '#platform/browser/ui';
import { type Action, setStatus, setStay, timesOf } from '../domain';
import type { Lesson } from './read-roll';

const DAY_MINUTES = 24 * 60;
const EARLIEST_MINUTES = 180;

const minutesOf = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));

/** The instant with that wall-clock time from three hours before the session on, so one past midnight works too. */
function instantIn({ startsAt, zone }: Session, time: string): Instant {
  const offset = minutesOf(time) - minutesOf(wallClockAt(startsAt, zone).time);

  return addMinutes(startsAt, ((offset + EARLIEST_MINUTES + DAY_MINUTES) % DAY_MINUTES) - EARLIEST_MINUTES);
}

interface StayProps {
  lesson: Lesson;
  personId: string;
  onMark(action: Action): void;
}

function Times({
  lesson: { session },
  personId,
  onMark,
  enteredAt,
  leftAt,
}: StayProps & { enteredAt: Instant; leftAt?: Instant | null }): ReactNode {
  const { t } = useTranslation('roll');
  const clock = (at?: Instant | null): string => (at ? wallClockAt(at, session.zone).time : '');
  const { values, bind } = useFields({ entry: clock(enteredAt), exit: clock(leftAt) });

  const times = {
    enteredAt: values.entry ? instantIn(session, values.entry) : null,
    leftAt: values.exit ? instantIn(session, values.exit) : null,
  };
  const isValid = times.enteredAt !== null && times.enteredAt <= (times.leftAt ?? session.endsAt);

  function save(): void {
    if (isValid && (values.entry !== clock(enteredAt) || values.exit !== clock(leftAt)))
      onMark(setStay(personId, times));
  }

  return (
    <>
      <Columns min={130}>
        <TextInput
          type="time"
          label={t('entry')}
          error={!isValid && t('entryFirst')}
          onBlur={save}
          {...bind('entry')}
        />
        <TextInput type="time" label={t('exit')} description={t('exitHint')} onBlur={save} {...bind('exit')} />
      </Columns>
      <Button variant="default" onClick={() => onMark(setStatus(personId, null))}>
        {t('cancelEntry')}
      </Button>
    </>
  );
}

/** For someone who attends, in a class that records times or counts hours. */
export function StayFields(props: StayProps): ReactNode {
  const { lesson, personId, onMark } = props;
  const { session, carried, roll } = lesson;
  const { t } = useTranslation('roll');
  const standing = roll.standings.get(personId);
  const times = timesOf(standing, session);
  const total = hoursOf(session, carried.hourMinutes);
  if (!standing || !times) return null;

  const choices = Array.from({ length: total }, (_, less) => ({
    value: less ? String(total - less) : '',
    label: t('hoursOf', { hours: total - less, total }),
  }));

  return (
    <>
      {total > 1 && (
        <NativeSelect
          label={t('hours')}
          data={choices}
          value={partialHours(standing) ?? ''}
          onChange={(event) => onMark(setStay(personId, { hours: Number(event.currentTarget.value) || null }))}
        />
      )}
      {carried.recordsTimes && <Times {...props} enteredAt={times.startsAt} leftAt={standing.stays[0]?.leftAt} />}
    </>
  );
}
