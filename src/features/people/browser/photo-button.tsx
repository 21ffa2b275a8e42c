import { IconPhotoOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { shrinkPicture } from '#platform/browser/hardware';
import { type MenuAction, PictureButton, useCommand } from '#platform/browser/ui';
import { peopleProblem } from '../domain';
import { api } from './api';

const SIDE = 320;

export function PhotoButton({ personId }: { personId: string }): ReactNode {
  const { t } = useTranslation('people');

  async function upload(file: File): Promise<void> {
    const body = await shrinkPicture(file, SIDE, 'portrait');
    if (!body) throw peopleProblem('not-a-photo');

    await api.call('PUT /people/:id/photo', { params: { id: personId }, body });
  }

  return <PictureButton label={t('photo')} saved={t('photoSaved')} upload={upload} />;
}

export function useRemovePhoto(id: string): MenuAction {
  const { t } = useTranslation('people');
  const run = useCommand();

  return {
    label: t('removePhoto'),
    icon: IconPhotoOff,
    run: () => run(() => api.call('DELETE /people/:id/photo', { params: { id } })),
  };
}
