import { Checkbox } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { minutesBetween, wallClockAt } from '#core/time';
import { useFields, useViewer } from '#platform/browser/state';
import { FormDialog, Notice, toast } from '#platform/browser/ui';
import type { SessionWithRoll } from '../domain';
import { api } from './api';
import { SessionFields, type SessionValues, sessionBody } from './session-fields';

function valuesOf({ startsAt, endsAt, zone, groupId, room, topic, type }: SessionWithRoll): SessionValues {
  return {
    ...wallClockAt(startsAt, zone),
    minutes: String(minutesBetween(startsAt, endsAt)),
    groupId: groupId ?? '',
    room,
    topic,
    type: type ?? '',
  };
}

export function EditDialog({ session, onClose }: { session: SessionWithRoll; onClose(): void }): ReactNode {
  const { t } = useTranslation('sessions');
  const { site } = useViewer();
  const before = valuesOf(session);
  const fields = useFields(before);
  const [andFollowing, setAndFollowing] = useState(false);

  // Only what was changed is sent, so that a new room for the rest leaves each of them its own topic.
  async function save(): Promise<void> {
    const isChanged = ([key]: [string, unknown]): boolean =>
      fields.values[key as keyof SessionValues] !== before[key as keyof SessionValues];
    const changes = Object.fromEntries(Object.entries(sessionBody(fields.values)).filter(isChanged));
    const { changed } = await api.call('PATCH /sessions/:id', { params: session, body: { ...changes, andFollowing } });

    toast(t('changed', { count: changed }));
  }

  return (
    <FormDialog title={t('edit')} onSubmit={save} onClose={onClose}>
      {session.held && <Notice>{t('isHeld')}</Notice>}
      {!session.held && session.zone !== site.zone && <Notice>{t('inZone', session)}</Notice>}
      <SessionFields fields={fields} isHeld={session.held} />
      {session.seriesId && (
        <Checkbox
          label={t('andFollowing')}
          checked={andFollowing}
          onChange={(event) => setAndFollowing(event.currentTarget.checked)}
        />
      )}
    </FormDialog>
  );
}
