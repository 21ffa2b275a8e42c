import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { GuideImportDialog, useEntryId } from '#features/guide/browser';
import type { Skipped } from '#features/guide/domain';
import { ShapeField } from '#features/places/browser';
import type { Shape } from '#features/places/domain';
import { useFields, useToday } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { FormDialog } from '#platform/browser/ui';
import { BUS_LIMITS, type Stop } from '../domain';
import { api } from './api';

export function StopDialog({ stop, onClose }: { stop?: Stop; onClose(): void }): ReactNode {
  const { t } = useTranslation(['buses', 'common']);
  const params = useEntryId(stop);
  const { values, set, bind } = useFields({
    name: stop?.name ?? '',
    shape: { kind: 'point', rings: [stop ? [stop.position] : []] } as Shape,
  });
  const [position] = values.shape.rings.flat();

  return (
    <FormDialog
      title={t(stop ? 'common:edit' : 'addStop')}
      size="lg"
      disabled={!position}
      onSubmit={async () =>
        position && api.call('PUT /bus-stops/:id', { params, body: { name: values.name, position } })
      }
      onClose={onClose}
    >
      <TextInput label={t('common:name')} required maxLength={200} data-autofocus {...bind('name')} />
      <ShapeField value={values.shape} onChange={(shape) => set({ shape })} />
    </FormDialog>
  );
}

export function BusImportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('buses');
  const [formats, today] = [useFormats(), useToday()];

  async function send(body: File, dryRun: boolean): Promise<{ summary: string; skipped: Skipped }> {
    const { routes, stops, lastDay, skipped } = await api.call('POST /bus-imports', { query: { dryRun }, body });
    const end = lastDay && t(lastDay < today ? 'expired' : 'runsUntil', { day: formats.day(lastDay) });

    return { summary: dotted(t('found', { routes, stops }), end), skipped };
  }

  return (
    <GuideImportDialog
      title={t('import')}
      hint={t('importHint')}
      limit={BUS_LIMITS.bytes}
      send={send}
      onClose={onClose}
    />
  );
}
