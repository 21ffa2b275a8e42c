import { TextInput } from '@mantine/core';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { FormDialog } from '#platform/browser/ui';
import type { ListedProgramme } from '../domain';
import { api } from './api';

export function NameDialog({ programme, onClose }: { programme?: ListedProgramme; onClose(): void }): ReactNode {
  const { t } = useTranslation(['programmes', 'common']);
  const navigate = useNavigate();
  const { values: body, bind } = useFields({ name: programme?.name ?? '' });

  async function save(): Promise<unknown> {
    if (programme) return api.call('PUT /programmes/:id', { params: { id: programme.id }, body });

    const { id: programmeId } = await api.call('POST /programmes', { body });

    return navigate({ to: '/programmes/$programmeId', params: { programmeId } });
  }

  return (
    <FormDialog title={t(programme ? 'rename' : 'new')} onSubmit={save} onClose={onClose}>
      <TextInput label={t('common:name')} required maxLength={120} {...bind('name')} />
    </FormDialog>
  );
}
