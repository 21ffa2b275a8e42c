import { Button } from '@mantine/core';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { refreshViewer } from '#features/accounts/browser';
import { useViewer } from '#platform/browser/state';
import { useCommand } from '#platform/browser/ui';
import { api } from './api';

export async function setShown(isShown: boolean): Promise<void> {
  await api.call('PUT /first-steps', { body: { isShown } });
  await refreshViewer();
}

/** Brings the list back once it has been hidden. */
export function ShowFirstSteps(): ReactNode {
  const { t } = useTranslation('first-steps');
  const [viewer, run, navigate] = [useViewer(), useCommand(), useNavigate()];

  return (
    !viewer.settings.showsFirstSteps && (
      <Button variant="default" onClick={() => run(() => setShown(true).then(() => navigate({ to: '/' })))}>
        {t('show')}
      </Button>
    )
  );
}
