import { NativeSelect, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { Columns, FormDialog, Toolbar } from '#platform/browser/ui';
import { PLANNER_LIMITS } from '../domain';
import { CourseSelect, DeleteButton } from './item-controls';
import { saveItem } from './planner';
import { type LocalItem, newItem } from './store';

const AHEAD = [0, 10, 15, 30, 60, 1440];

/** For a task, or for a course, class or exam of the person's own. */
export function ItemDialog({
  kind,
  item,
  onClose,
}: {
  kind: LocalItem['kind'];
  item?: LocalItem;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('planner');
  const [shown] = useState(() => item ?? newItem(kind));
  const [isTask, isTimed] = [kind === 'task', kind === 'lesson' || kind === 'exam'];
  const { values, bind } = useFields({
    ...{
      title: shown.title,
      text: shown.text,
      room: shown.room,
      parentId: shown.parentId ?? '',
      day: shown.day ?? '',
      time: shown.time ?? '',
    },
    ...{
      weeklyUntil: shown.weeklyUntil ?? '',
      minutes: String(shown.minutes ?? 60),
      remindMinutes: String(shown.remindMinutes ?? ''),
    },
  });
  const dates = { min: '2000-01-01', max: '2199-12-31' };

  function save(): Promise<void> {
    const { parentId, day, time, weeklyUntil, minutes, remindMinutes } = values;

    return saveItem(shown, {
      ...{
        ...values,
        parentId: parentId || null,
        day: day || null,
        time: time || null,
        weeklyUntil: weeklyUntil || null,
        isCopy: false,
      },
      ...{ minutes: isTimed ? Number(minutes) : null, remindMinutes: remindMinutes ? Number(remindMinutes) : null },
    });
  }

  return (
    <FormDialog title={t(`kinds.${kind}`)} onSubmit={save} onClose={onClose}>
      <TextInput
        label={t('heading')}
        required={!isTimed || !values.parentId}
        maxLength={200}
        data-autofocus
        {...bind('title')}
      />
      {kind !== 'course' && (
        <Columns min={150}>
          <CourseSelect {...bind('parentId')} />
          <TextInput
            type="date"
            label={t(isTask ? 'deadline' : 'day')}
            required={isTimed || values.time !== ''}
            {...dates}
            {...bind('day')}
          />
          <TextInput type="time" label={t('time')} required={isTimed} {...bind('time')} />
          {isTimed && <TextInput type="number" label={t('minutes')} required min={1} max={1440} {...bind('minutes')} />}
          {isTimed && <TextInput label={t('room')} maxLength={120} {...bind('room')} />}
          {kind === 'lesson' && <TextInput type="date" label={t('weeklyUntil')} {...dates} {...bind('weeklyUntil')} />}
          {isTask && (
            <NativeSelect
              label={t('reminder')}
              disabled={!values.day}
              data={[
                { value: '', label: t('usualReminder') },
                ...AHEAD.map((minutes) => ({
                  value: String(minutes),
                  label: minutes === 1440 ? t('dayAhead') : t('ahead', { count: minutes }),
                })),
              ]}
              {...bind('remindMinutes')}
            />
          )}
        </Columns>
      )}
      {isTask && <Textarea label={t('details')} rows={2} maxLength={PLANNER_LIMITS.characters} {...bind('text')} />}
      {item && (
        <Toolbar>
          <DeleteButton item={item} onDone={onClose} />
        </Toolbar>
      )}
    </FormDialog>
  );
}
