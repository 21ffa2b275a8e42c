import { Button, Checkbox, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { listedIn } from '#core/text';
import { TECHNICAL } from '#features/connections/browser';
import { useFields } from '#platform/browser/state';
import { Columns, ConfirmDialog, Toolbar } from '#platform/browser/ui';
import type { Platform, PlatformDetails } from '../domain';
import { api } from './api';

const NEW: PlatformDetails = {
  name: '',
  issuer: '',
  clientId: '',
  deploymentIds: [],
  authUrl: '',
  tokenUrl: '',
  keysUrl: '',
  trustsAddresses: false,
};

function moodleAddresses(issuer: string): Partial<PlatformDetails> {
  const folder = `${issuer.replace(/\/$/, '')}/mod/lti`;

  return { authUrl: `${folder}/auth.php`, tokenUrl: `${folder}/token.php`, keysUrl: `${folder}/certs.php` };
}

export function PlatformDialog({ platform, onClose }: { platform?: Platform; onClose(): void }): ReactNode {
  const { t } = useTranslation(['lti', 'common']);
  const given = platform ?? NEW;
  const { values, set, bind } = useFields({ ...given, deployments: given.deploymentIds.join(', ') });

  function save(password: string): Promise<unknown> {
    const body = { ...values, deploymentIds: listedIn(values.deployments), password };

    return platform
      ? api.call('PUT /lti-platforms/:id', { params: platform, body })
      : api.call('POST /lti-platforms', { body });
  }

  return (
    <ConfirmDialog title={platform?.name ?? t('add')} size="lg" onSubmit={save} onClose={onClose}>
      <TextInput label={t('common:name')} required maxLength={60} data-autofocus {...bind('name')} />
      <TextInput label={t('issuer')} required {...TECHNICAL} {...bind('issuer')} />
      <Columns min={220}>
        <TextInput label={t('clientId')} required {...TECHNICAL} {...bind('clientId')} />
        <TextInput label={t('deployments')} required {...TECHNICAL} {...bind('deployments')} />
      </Columns>
      <Toolbar>
        <Button variant="default" disabled={!values.issuer} onClick={() => set(moodleAddresses(values.issuer))}>
          {t('asMoodle')}
        </Button>
      </Toolbar>
      {(['authUrl', 'tokenUrl', 'keysUrl'] as const).map((name) => (
        <TextInput key={name} label={t(name)} type="url" required {...TECHNICAL} {...bind(name)} />
      ))}
      <Checkbox
        label={t('trustsAddresses')}
        checked={values.trustsAddresses}
        onChange={(event) => set({ trustsAddresses: event.currentTarget.checked })}
      />
    </ConfirmDialog>
  );
}
