import { Checkbox, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ROLES, type Role } from '#core/actor';
import { listedIn } from '#core/text';
import { serverOrigin } from '#platform/browser/shell';
import { useFields } from '#platform/browser/state';
import { Columns, ConfirmDialog, PasswordField, Secret } from '#platform/browser/ui';
import { type Provider, RETURN_PATH } from '../domain';
import { api } from './api';

const NEW: Omit<Provider, 'id'> = {
  ...{ name: '', issuer: '', clientId: '', domains: [], trustsAddresses: false, addsPeople: true },
  ...{ rolesClaim: '', roleValues: [] },
};

const TECHNICAL = { autoComplete: 'off', autoCapitalize: 'none', spellCheck: false };

/** Adds a provider, or edits the one given. */
export function ProviderDialog({ provider, onClose }: { provider?: Provider; onClose(): void }): ReactNode {
  const { t } = useTranslation(['single-sign-on', 'common']);
  const { domains, roleValues, ...given } = provider ?? NEW;
  const { values, set, bind } = useFields({ ...given, domains: domains.join(', '), clientSecret: '' });

  // A group's name may hold commas and spaces, as a directory's do.
  const valuesOf = (role: Role): string => roleValues.flatMap((one) => (one.role === role ? one.value : [])).join('; ');
  const roles = useFields(Object.fromEntries(ROLES.map((role) => [role, valuesOf(role)])) as Record<Role, string>);

  function save(password: string): Promise<unknown> {
    const roleValues = ROLES.flatMap((role) => listedIn(roles.values[role], /;/).map((value) => ({ role, value })));
    const body = { ...values, domains: listedIn(values.domains), roleValues, password };

    return provider
      ? api.call('PUT /identity-providers/:id', { params: provider, body })
      : api.call('POST /identity-providers', { body });
  }

  return (
    <ConfirmDialog title={provider?.name ?? t('add')} size="lg" onSubmit={save} onClose={onClose}>
      <Text>{t('register')}</Text>
      <Secret value={serverOrigin() + RETURN_PATH} />
      <TextInput label={t('common:name')} description={t('nameHint')} required maxLength={60} {...bind('name')} />
      <TextInput
        label={t('issuer')}
        description={t('issuerHint')}
        type="url"
        required
        {...TECHNICAL}
        {...bind('issuer')}
      />
      <Columns min={220}>
        <TextInput label={t('clientId')} required {...TECHNICAL} {...bind('clientId')} />
        <PasswordField
          label={t('clientSecret')}
          description={provider && t('secretKept')}
          required={!provider}
          autoComplete="new-password"
          {...bind('clientSecret')}
        />
      </Columns>
      <TextInput label={t('domains')} description={t('domainsHint')} required {...TECHNICAL} {...bind('domains')} />
      <div>
        {(['addsPeople', 'trustsAddresses'] as const).map((option) => (
          <Checkbox
            key={option}
            label={t(option)}
            checked={values[option]}
            onChange={(event) => set({ [option]: event.currentTarget.checked })}
          />
        ))}
      </div>
      <TextInput label={t('rolesClaim')} description={t('rolesClaimHint')} {...TECHNICAL} {...bind('rolesClaim')} />
      {values.rolesClaim &&
        ROLES.map((role) => (
          <TextInput
            key={role}
            label={t('valuesFor', { role: t(`common:roles.${role}`) })}
            description={role === 'student' && t('valuesHint')}
            {...TECHNICAL}
            {...roles.bind(role)}
          />
        ))}
    </ConfirmDialog>
  );
}
