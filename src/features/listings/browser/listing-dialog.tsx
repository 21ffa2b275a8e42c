import { NativeSelect, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useEntryId } from '#features/guide/browser';
import { useFields } from '#platform/browser/state';
import { Columns, FormDialog } from '#platform/browser/ui';
import { LISTING_KINDS, type Listing, type ListingDetails } from '../domain';
import { api } from './api';

export function ListingDialog({ listing, onClose }: { listing?: Listing; onClose(): void }): ReactNode {
  const { t } = useTranslation(['listings', 'common']);
  const params = useEntryId(listing);
  const { values, bind } = useFields<ListingDetails>(
    listing ?? { kind: 'office', name: '', phone: '', email: '', url: '', room: '', hours: '', description: '' },
  );

  return (
    <FormDialog
      title={t(listing ? 'common:edit' : 'add')}
      size="lg"
      onSubmit={() => api.call('PUT /listings/:id', { params, body: values })}
      onClose={onClose}
    >
      <Columns min={220}>
        <TextInput label={t('common:name')} required maxLength={200} data-autofocus {...bind('name')} />
        <NativeSelect
          label={t('kind')}
          description={values.kind === 'emergency' && t('isPublic')}
          data={LISTING_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) }))}
          {...bind('kind')}
        />
        <TextInput
          type="tel"
          label={t('phone')}
          required={values.kind === 'emergency'}
          maxLength={40}
          {...bind('phone')}
        />
        <TextInput type="email" label={t('email')} {...bind('email')} />
        <TextInput type="url" label={t(values.kind === 'library' ? 'catalogue' : 'website')} {...bind('url')} />
        <TextInput label={t('room')} maxLength={120} {...bind('room')} />
      </Columns>
      <Textarea label={t('hours')} rows={2} maxLength={500} {...bind('hours')} />
      <Textarea label={t('description')} rows={2} maxLength={2000} {...bind('description')} />
    </FormDialog>
  );
}
