import { NativeSelect, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { GuideImportDialog, PictureField, useEntryId } from '#features/guide/browser';
import type { Skipped } from '#features/guide/domain';
import { useFields } from '#platform/browser/state';
import { Columns, FormDialog, Segments } from '#platform/browser/ui';
import { CATEGORIES, FEWEST_POINTS, MAP_LIMITS, type Place, type PlaceDetails, type Tiles } from '../domain';
import { api } from './api';
import { ShapeField } from './shape-field';

const BLANK: PlaceDetails = {
  name: '',
  code: '',
  category: 'building',
  description: '',
  hours: '',
  pictureId: null,
  shape: { kind: 'point', rings: [[]] },
};

export function PlaceDialog({ place, onClose }: { place?: Place; onClose(): void }): ReactNode {
  const { t } = useTranslation(['places', 'common']);
  const params = useEntryId(place);
  const { values, set, bind } = useFields<PlaceDetails>(place ?? BLANK);
  const { kind, rings } = values.shape;

  return (
    <FormDialog
      title={t(place ? 'common:edit' : 'add')}
      size="lg"
      disabled={rings.some(({ length }) => length < FEWEST_POINTS[kind])}
      onSubmit={() => api.call('PUT /places/:id', { params, body: values })}
      onClose={onClose}
    >
      <Columns min={170}>
        <TextInput label={t('common:name')} required maxLength={200} data-autofocus {...bind('name')} />
        <TextInput label={t('code')} description={t('codeHint')} maxLength={40} {...bind('code')} />
        <NativeSelect
          label={t('category')}
          data={CATEGORIES.map((value) => ({ value, label: t(`categories.${value}`) }))}
          {...bind('category')}
        />
      </Columns>
      <Segments
        label={t('drawing')}
        options={(['point', 'area', 'line'] as const).map((value) => ({ value, label: t(`shapes.${value}`) }))}
        value={kind}
        onChoose={(chosen) => chosen !== kind && set({ shape: { kind: chosen, rings: [[]] } })}
      />
      <ShapeField value={values.shape} onChange={(shape) => set({ shape })} />
      <Textarea label={t('hours')} rows={2} maxLength={500} {...bind('hours')} />
      <Textarea label={t('description')} rows={2} maxLength={2000} {...bind('description')} />
      <PictureField value={values.pictureId} onChange={(pictureId) => set({ pictureId })} />
    </FormDialog>
  );
}

export function TilesDialog({ tiles, onClose }: { tiles: Tiles; onClose(): void }): ReactNode {
  const { t } = useTranslation('places');
  const { values, bind } = useFields(tiles);

  return (
    <FormDialog title={t('tiles')} onSubmit={() => api.call('PUT /map-tiles', { body: values })} onClose={onClose}>
      <TextInput
        label={t('tileAddress')}
        description={t('tileHint')}
        placeholder="https://tiles.example/{z}/{x}/{y}.png"
        {...bind('url')}
      />
      <TextInput label={t('attribution')} maxLength={200} {...bind('attribution')} />
    </FormDialog>
  );
}

export function PlaceImportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('places');

  async function send(body: File, dryRun: boolean): Promise<{ summary: string; skipped: Skipped }> {
    const { places, skipped } = await api.call('POST /place-imports', { query: { dryRun }, body });

    return { summary: t('found', { count: places }), skipped };
  }

  return (
    <GuideImportDialog
      title={t('import')}
      hint={t('importHint')}
      limit={MAP_LIMITS.bytes}
      send={send}
      onClose={onClose}
    />
  );
}
