import { ActionIcon, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { addDays, addMinutes, minutesBetween } from '#core/time';
import { AddButton, Toolbar } from '#platform/browser/ui';

/** As a date and time field has them: `2026-03-02T09:00`. */
export interface TypedSitting {
  key: number;
  id?: string;
  starts: string;
  ends: string;
}

const isWhole = (typed: string): boolean => /^\d{4}-/.test(typed);

/** Moving the start keeps the length. */
function startingAt(sitting: TypedSitting, starts: string): TypedSitting {
  const canMove = [starts, sitting.starts, sitting.ends].every(isWhole);
  const ends = canMove
    ? addMinutes(`${starts}Z`, minutesBetween(`${sitting.starts}Z`, `${sitting.ends}Z`)).slice(0, 16)
    : sitting.ends;

  return { ...sitting, starts, ends };
}

export function SittingFields({
  sittings,
  onChange,
}: {
  sittings: TypedSitting[];
  onChange(sittings: TypedSitting[]): void;
}): ReactNode {
  const { t } = useTranslation('events');
  const last = sittings.at(-1) as TypedSitting;
  const nextWeek = isWhole(last.starts) ? addDays(last.starts.slice(0, 10), 7) + last.starts.slice(10) : '';

  return (
    <>
      {sittings.map((sitting, place) => (
        <Toolbar key={sitting.key}>
          <TextInput
            type="datetime-local"
            flex="1 1 200px"
            label={t('fields.starts')}
            required
            value={sitting.starts}
            onChange={(event) => onChange(sittings.with(place, startingAt(sitting, event.currentTarget.value)))}
          />
          <TextInput
            type="datetime-local"
            flex="1 1 200px"
            label={t('fields.ends')}
            required
            value={sitting.ends}
            onChange={(event) => onChange(sittings.with(place, { ...sitting, ends: event.currentTarget.value }))}
          />
          {sittings.length > 1 && (
            <ActionIcon
              aria-label={t('fields.removeDate', { number: place + 1 })}
              onClick={() => onChange(sittings.toSpliced(place, 1))}
            >
              <IconTrash size={20} aria-hidden />
            </ActionIcon>
          )}
        </Toolbar>
      ))}
      <AddButton
        variant="subtle"
        label={t('fields.addDate')}
        onClick={() => onChange([...sittings, startingAt({ ...last, id: undefined, key: last.key + 1 }, nextWeek)])}
      />
    </>
  );
}
