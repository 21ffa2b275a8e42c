import { useQuery } from '@tanstack/react-query';
import { Navigate, useLocation } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Purpose } from '#core/purposes';
import { PurposeChoice, SiteFields } from '#features/sites/browser';
import { useFields } from '#platform/browser/state';
import { currentLanguage } from '#platform/browser/text';
import { Card, Form } from '#platform/browser/ui';
import { api, enterApp } from './api';
import { NewPasswordField, UsernameField } from './credential-fields';
import { Doorway } from './doorway';
import { OwnNameFields } from './own-name-fields';

export function SetUpScreen(): ReactNode {
  const { t } = useTranslation('accounts');
  const secret = useLocation().hash;
  const setUp = useQuery({ ...api.query('GET /set-up'), staleTime: 'static' });
  const [purpose, setPurpose] = useState<Purpose>();
  const site = useFields({ name: '', zone: Intl.DateTimeFormat().resolvedOptions().timeZone });
  const { values, set, bind } = useFields({ givenName: '', familyName: '', username: '', password: '' });

  if (setUp.data?.pending === false) return <Navigate to="/" replace />;

  // A teacher on their own may have no school to name.
  const name =
    site.values.name.trim() || `${values.givenName} ${values.familyName}`.trim().slice(0, 120) || values.username;
  const submit = (): Promise<void> =>
    api
      .call('POST /set-up', {
        body: { ...values, secret, purpose, site: { ...site.values, name }, language: currentLanguage() },
      })
      .then(enterApp);

  return (
    <Doorway title={t('setUp.title')} text={t('setUp.text')} hidesEmergencyLink>
      <Card>
        <Form wide submitLabel={t('setUp.submit')} onSubmit={submit}>
          <PurposeChoice value={purpose} hint={t('setUp.purposeHint')} onChange={setPurpose} />
          <SiteFields {...site} purpose={purpose} isNameOptional={purpose === 'teacher'} />
          <OwnNameFields bind={bind} />
          <UsernameField {...bind('username')} />
          <NewPasswordField {...bind('password')} onSuggest={(password) => set({ password })} />
        </Form>
      </Card>
    </Doorway>
  );
}
