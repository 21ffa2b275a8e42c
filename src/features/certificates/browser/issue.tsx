import { IconCertificate } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentLanguage } from '#platform/browser/text';
import { type MenuAction, saveFile, useCommand } from '#platform/browser/ui';
import { api } from './api';
import { CertificateButton } from './certificate-button';

/** For one participant, or for all. */
function issue(id: string, participantId?: string): Promise<File> {
  return api.call('POST /events/:id/certificates', {
    params: { id },
    body: { participantId, language: currentLanguage() },
  });
}

export function useCertificateAction(): (eventId: string, participantId: string) => MenuAction {
  const { t } = useTranslation('certificates');
  const run = useCommand();

  return (eventId, participantId) => ({
    label: t('one'),
    icon: IconCertificate,
    run: () => run(() => issue(eventId, participantId).then(saveFile)),
  });
}

export function CertificatesButton({ eventId }: { eventId: string }): ReactNode {
  const { t } = useTranslation('certificates');

  return <CertificateButton variant="default" label={t('all')} issue={() => issue(eventId)} />;
}
