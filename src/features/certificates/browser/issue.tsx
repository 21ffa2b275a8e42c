import { Button } from '@mantine/core';
import { type Icon, IconCertificate } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentLanguage } from '#platform/browser/text';
import { saveFile, useCommand } from '#platform/browser/ui';
import { api } from './api';

/** For one participant, or for all. */
export function useCertificateAction(): (
  eventId: string,
  participantId?: string,
) => { label: string; icon: Icon; run(): void } {
  const { t } = useTranslation('certificates');
  const run = useCommand();

  return (id, participantId) => ({
    label: t(participantId ? 'one' : 'all'),
    icon: IconCertificate,
    run: () =>
      run(() =>
        api
          .call('POST /events/:id/certificates', {
            params: { id },
            body: { participantId, language: currentLanguage() },
          })
          .then(saveFile),
      ),
  });
}

export function CertificatesButton({ eventId }: { eventId: string }): ReactNode {
  const { label, run } = useCertificateAction()(eventId);

  return (
    <Button variant="default" leftSection={<IconCertificate size={18} aria-hidden />} onClick={run}>
      {label}
    </Button>
  );
}
