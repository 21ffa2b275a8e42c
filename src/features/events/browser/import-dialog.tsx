import { Stack, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { TIMETABLE_LIMIT } from '#features/sessions/domain';
import { PREVIEW } from '#platform/browser/api';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import { Dialog, FileDrop, Form, List, Loaded, Notice, Row, Tag, toast, useFirstItems } from '#platform/browser/ui';
import type { EventImport } from '../domain';
import { api } from './api';
import { type Scoring, ScoringFields } from './scoring-fields';

/** A file, or the address of a feed. */
type Source = File | string;

const TONES = { added: 'green', updated: 'yellow', unchanged: 'grey' } as const;

function send(source: Source, dryRun: boolean, scoring?: Scoring): Promise<EventImport> {
  const presets = {
    kind: scoring?.kind,
    points: Number(scoring?.points ?? 0),
    programmeId: scoring?.programmeId || undefined,
  };

  return typeof source === 'string'
    ? api.call('POST /event-feeds', { query: { dryRun }, body: { url: source, ...presets } })
    : api.call('POST /event-imports', { query: { dryRun, ...presets }, body: source });
}

function Preview({ events, skipped }: EventImport): ReactNode {
  const { t } = useTranslation('events');
  const { zone } = useViewer().site;
  const formats = useFormats();
  const [shown, more] = useFirstItems(
    events.map((event, key) => ({ ...event, key })),
    20,
  );

  return (
    <>
      {[...new Set(skipped.map(({ title, reason }) => t('import.skipped', { title, reason: reasonText(reason) })))]
        .slice(0, 10)
        .map((text) => (
          <Notice key={text} tone="yellow">
            {text}
          </Notice>
        ))}
      <List empty={t('import.nothing')}>
        {shown.map(({ key, name, place, startsAt, sittings, outcome }) => (
          <Row
            key={key}
            title={name}
            detail={dotted(formats.moment(startsAt, zone), sittings > 1 && t('dates', { count: sittings }), place)}
            tag={<Tag tone={TONES[outcome]}>{t(`import.${outcome}`)}</Tag>}
          />
        ))}
      </List>
      {more}
    </>
  );
}

function Review({ source, onBack, onDone }: { source: Source; onBack(): void; onDone(): void }): ReactNode {
  const { t } = useTranslation('events');
  const { values, bind } = useFields<Scoring>({ kind: '', points: '0', programmeId: '' });
  const preview = useQuery({ queryKey: ['event import'], queryFn: () => send(source, true), ...PREVIEW });

  async function submit(): Promise<void> {
    toast(t('import.done', { count: (await send(source, false, values)).events.length }));
  }

  return (
    <Form submitLabel={t('import.submit')} onSubmit={submit} onDone={onDone} onCancel={onBack} disabled={!preview.data}>
      <Loaded query={preview}>{(result) => <Preview {...result} />}</Loaded>
      {preview.data && <ScoringFields bind={bind} />}
    </Form>
  );
}

export function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('events');
  const [source, setSource] = useState<Source>();
  const [url, setUrl] = useState('');

  return (
    <Dialog title={t('import.title')} size="lg" onClose={onClose}>
      {source ? (
        <Review source={source} onBack={() => setSource(undefined)} onDone={onClose} />
      ) : (
        <Stack>
          <FileDrop hint={t('import.hint')} limit={TIMETABLE_LIMIT} onFile={setSource} />
          <Form submitLabel={t('import.read')} onSubmit={async () => setSource(url)}>
            <TextInput
              label={t('import.url')}
              description={t('import.urlHint')}
              inputMode="url"
              required
              withAsterisk={false}
              value={url}
              onChange={(event) => setUrl(event.currentTarget.value)}
            />
          </Form>
        </Stack>
      )}
    </Dialog>
  );
}
