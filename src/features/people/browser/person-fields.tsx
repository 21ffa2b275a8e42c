import { TextInput } from '@mantine/core';
import type { ReactNode, Ref } from 'react';
import { useTranslation } from 'react-i18next';
import type { Fields } from '#platform/browser/state';
import { Columns } from '#platform/browser/ui';
import type { Person, PersonDetails } from '../domain';

type PersonValues = Record<keyof PersonDetails, string>;

export function personValues(person?: Person): PersonValues {
  return {
    givenName: person?.givenName ?? '',
    familyName: person?.familyName ?? '',
    externalId: person?.externalId ?? '',
    email: person?.email ?? '',
    phone: person?.phone ?? '',
    username: person?.username ?? '',
  };
}

export function PersonFields({
  bind,
  isEmailLocked,
  firstField,
}: {
  bind: Fields<PersonValues>['bind'];
  isEmailLocked?: boolean;
  firstField?: Ref<HTMLInputElement>;
}): ReactNode {
  const { t } = useTranslation('people');

  return (
    <>
      <Columns min={150}>
        <TextInput
          ref={firstField}
          label={t('givenName')}
          maxLength={120}
          autoComplete="off"
          data-autofocus
          {...bind('givenName')}
        />
        <TextInput label={t('familyName')} maxLength={120} autoComplete="off" {...bind('familyName')} />
      </Columns>
      <TextInput
        label={t('externalId')}
        description={t('externalIdHint')}
        maxLength={120}
        autoComplete="off"
        {...bind('externalId')}
      />
      <Columns min={180}>
        <TextInput
          label={t('email')}
          type="email"
          disabled={isEmailLocked}
          maxLength={254}
          autoComplete="off"
          {...bind('email')}
        />
        <TextInput label={t('phone')} type="tel" maxLength={40} autoComplete="off" {...bind('phone')} />
      </Columns>
      <TextInput label={t('username')} maxLength={120} autoComplete="off" autoCapitalize="none" {...bind('username')} />
    </>
  );
}
