import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { addDays, dayAt } from '#core/time';
import { useOpenClass } from '#features/classes/browser';
import { PREVIEW } from '#platform/browser/api';
import { useFields } from '#platform/browser/state';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import {
  DayRangeFields,
  Dialog,
  FileDrop,
  Form,
  GroupSelect,
  List,
  Loaded,
  Notice,
  Row,
  Tag,
  toast,
  useFirstItems,
} from '#platform/browser/ui';
import { TIMETABLE_LIMIT, type TimetableResult } from '../domain';
import { api } from './api';

const TONES = { added: 'green', updated: 'blue', unchanged: 'grey', held: 'yellow' } as const;

function Preview({ result }: { result: TimetableResult }): ReactNode {
  const { t } = useTranslation(['sessions', 'common']);
  const formats = useFormats();
  const [sessions, moreSessions] = useFirstItems(result.sessions, 8);
  const [skipped, moreSkipped] = useFirstItems(
    result.skipped.map((event, place) => ({ ...event, place })),
    5,
  );

  return (
    <>
      <Text fw={600}>{t('timetable.found', { count: result.sessions.length })}</Text>
      {result.dropped > 0 && <Notice tone="yellow">{t('timetable.dropped', { count: result.dropped })}</Notice>}
      <List empty={t('timetable.none')}>
        {sessions.map((session) => (
          <Row
            key={session.id}
            title={dotted(formats.day(dayAt(session.startsAt, session.zone)), formats.times(session))}
            detail={dotted(session.cancelled && t('common:sessionStates.cancelled'), session.room, session.title)}
            tag={<Tag tone={TONES[session.outcome]}>{t(`timetable.outcomes.${session.outcome}`)}</Tag>}
          />
        ))}
      </List>
      {moreSessions}
      {skipped.map(({ place, title, reason }) => (
        <Notice key={place} tone="yellow">
          {t('timetable.skipped', { title, reason: reasonText(reason) })}
        </Notice>
      ))}
      {moreSkipped}
    </>
  );
}

function Review({ file, onBack, onDone }: { file: File; onBack(): void; onDone(): void }): ReactNode {
  const { t } = useTranslation('sessions');
  const { id, groups } = useOpenClass();
  const fields = useFields({ firstDay: '', lastDay: '', groupId: '' });

  const { firstDay, lastDay, groupId } = fields.values;
  const query = {
    from: firstDay || undefined,
    to: lastDay ? addDays(lastDay, 1) : undefined,
    groupId: groupId || undefined,
  };
  const send = (dryRun: boolean): Promise<TimetableResult> =>
    api.call('POST /classes/:id/timetable', { params: { id }, query: { ...query, dryRun }, body: file });
  const preview = useQuery({
    queryKey: ['timetable preview', query],
    queryFn: () => send(true),
    ...PREVIEW,
  });

  async function submit(): Promise<void> {
    const { sessions } = await send(false);
    toast(t('added', { count: sessions.filter(({ outcome }) => outcome === 'added').length }));
  }

  return (
    <Form
      submitLabel={t('timetable.submit')}
      onSubmit={submit}
      onDone={onDone}
      onCancel={onBack}
      disabled={!preview.data}
    >
      <Text c="dimmed">{file.name}</Text>
      <DayRangeFields {...fields} open />
      <GroupSelect groups={groups} value={groupId} onChange={(groupId) => fields.set({ groupId })} />
      <Loaded query={preview}>{(result) => <Preview result={result} />}</Loaded>
    </Form>
  );
}

export function TimetableDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('sessions');
  const [file, setFile] = useState<File>();

  return (
    <Dialog title={t('timetable.title')} size="lg" onClose={onClose}>
      {file ? (
        <Review file={file} onBack={() => setFile(undefined)} onDone={onClose} />
      ) : (
        <FileDrop hint={t('timetable.hint')} limit={TIMETABLE_LIMIT} onFile={setFile} />
      )}
    </Dialog>
  );
}
