import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Fields } from '#platform/browser/state';
import { Columns } from '#platform/browser/ui';
import { type Details, NO_DETAILS, SEXES, type Sex } from '../domain';
import { participantWords } from './words';

type Typed = Record<keyof Details, string>;

export function typedDetails({ name, sex, birthDate, category }: Details = NO_DETAILS): Typed {
  return { name: name ?? '', sex: sex ?? '', birthDate: birthDate ?? '', category: category ?? '' };
}

/** A date that is only half typed counts as none, since the server would refuse the whole admission for it. */
export function detailsIn({ name, sex, birthDate, category }: Typed): Details {
  return {
    name: name.trim() || null,
    sex: (sex as Sex) || null,
    birthDate: /^(19|20)\d\d-/.test(birthDate) ? birthDate : null,
    category: category.trim() || null,
  };
}

/** `categories` are those that the event is for. */
export function DetailFields({
  bind,
  values,
  categories,
}: Pick<Fields<Typed>, 'bind' | 'values'> & { categories: readonly string[] }): ReactNode {
  const { t } = useTranslation(['participants', 'common']);
  const unknown = { value: '', label: t('unknown') };
  const offered = new Set([...categories, t('otherCategory'), values.category].filter(Boolean));

  return (
    <>
      <TextInput label={t('common:name')} maxLength={200} autoComplete="off" {...bind('name')} />
      <Columns min={140}>
        <NativeSelect
          label={t('sex')}
          data={[unknown, ...SEXES.map((value) => ({ value, label: participantWords().sexes[value] }))]}
          {...bind('sex')}
        />
        <TextInput type="date" label={t('birthDate')} min="1900-01-01" max="2099-12-31" {...bind('birthDate')} />
      </Columns>
      {(categories.length > 0 || values.category) && (
        <NativeSelect
          label={t('category')}
          data={[unknown, ...[...offered].map((value) => ({ value, label: value }))]}
          {...bind('category')}
        />
      )}
    </>
  );
}
