import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useOpenClass } from '#features/classes/browser';
import type { Fields } from '#platform/browser/state';
import { Columns, GroupSelect } from '#platform/browser/ui';
import { MAX_SESSION_MINUTES, type NewSessions, type SessionType } from '../domain';
import { SessionTypeSelect } from './type-select';

export type SessionValues = Record<'day' | 'time' | 'minutes' | 'groupId' | 'room' | 'topic' | 'type', string>;

export function sessionBody({ minutes, groupId, type, ...rest }: SessionValues): NewSessions {
  return { ...rest, minutes: Number(minutes), groupId: groupId || null, type: (type as SessionType) || null };
}

interface TimeFieldsProps extends Pick<Fields<Pick<SessionValues, 'day' | 'time' | 'minutes'>>, 'bind'> {
  /** Of the day, where no server is there to refuse it. */
  min?: string;
  max?: string;
}

export function TimeFields({ bind, ...range }: TimeFieldsProps): ReactNode {
  const { t } = useTranslation('sessions');

  return (
    <>
      <TextInput type="date" label={t('day')} required {...range} {...bind('day')} />
      <Columns min={130}>
        <TextInput type="time" label={t('time')} required {...bind('time')} />
        <TextInput type="number" label={t('minutes')} required min={1} max={MAX_SESSION_MINUTES} {...bind('minutes')} />
      </Columns>
    </>
  );
}

/** A held session keeps its time and its people. */
export function SessionFields({ fields, isHeld }: { fields: Fields<SessionValues>; isHeld?: boolean }): ReactNode {
  const { t } = useTranslation('sessions');
  const { groups } = useOpenClass();
  const { values, set, bind } = fields;

  return (
    <>
      {!isHeld && (
        <>
          <TimeFields bind={bind} />
          <GroupSelect groups={groups} value={values.groupId} onChange={(groupId) => set({ groupId })} />
        </>
      )}
      <Columns min={130}>
        <TextInput label={t('room')} maxLength={120} {...bind('room')} />
        <TextInput label={t('topic')} maxLength={300} {...bind('topic')} />
        <SessionTypeSelect {...bind('type')} />
      </Columns>
    </>
  );
}
