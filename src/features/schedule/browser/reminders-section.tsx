import { Button, Group, NativeSelect, TextInput } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { currentShell } from '#core/shell';
import { useOptions } from '#features/help/browser';
import { useViewer } from '#platform/browser/state';
import { Card, Section } from '#platform/browser/ui';
import { REMINDER_KINDS, type ReminderKind } from '../domain';
import { readChoices, saveChoices } from './remind';

function Ahead({
  kind,
  minutes,
  offered,
  onChange,
}: {
  kind: ReminderKind;
  minutes: number | null;
  offered: number[];
  onChange(minutes: number | null): void;
}): ReactNode {
  const { t } = useTranslation(['schedule', 'planner']);
  const [isOwn, setOwn] = useState(minutes !== null && !offered.includes(minutes));
  const data = [
    { value: 'off', label: t('reminders.off') },
    ...offered
      .toSorted((a, b) => a - b)
      .map((count) => ({ value: String(count), label: t('planner:ahead', { count }) })),
    { value: 'own', label: t('reminders.own') },
  ];

  function choose(value: string): void {
    setOwn(value === 'own');
    onChange(value === 'off' ? null : Number(value === 'own' ? 60 : value));
  }

  return (
    <Group wrap="nowrap" align="flex-end" gap="xs">
      <NativeSelect
        flex={1}
        label={t(`reminders.${kind}`)}
        data={data}
        value={isOwn ? 'own' : String(minutes ?? 'off')}
        onChange={(event) => choose(event.currentTarget.value)}
      />
      {isOwn && (
        <TextInput
          w={110}
          type="number"
          label={t('planner:minutes')}
          min={0}
          max={10_080}
          defaultValue={minutes ?? ''}
          onChange={({ currentTarget }) => currentTarget.validity.valid && onChange(Number(currentTarget.value))}
        />
      )}
    </Group>
  );
}

export function RemindersSection(): ReactNode {
  const { t } = useTranslation('schedule');
  const [viewer, { reminderMinutes }] = [useViewer(), useOptions()];
  const [choices, setChoices] = useState(() => readChoices(viewer));

  function change(kind: ReminderKind, minutes: number | null): void {
    setChoices({ ...choices, [kind]: minutes });
    saveChoices(viewer, { ...choices, [kind]: minutes });
  }

  return (
    <Section title={t('reminders.title')} hint={currentShell() ? undefined : t('reminders.hint')}>
      <Card>
        {REMINDER_KINDS.map((kind) => {
          const { [kind]: minutes = reminderMinutes[0] ?? null } = choices;

          return (
            <Ahead
              key={kind}
              kind={kind}
              minutes={minutes}
              offered={reminderMinutes}
              onChange={(chosen) => change(kind, chosen)}
            />
          );
        })}
        {!currentShell() && (
          <Button variant="default" component={Link} to="/account/notifications">
            {t('reminders.allow')}
          </Button>
        )}
      </Card>
    </Section>
  );
}
