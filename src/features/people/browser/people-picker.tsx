import { MultiSelect } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Role } from '#core/actor';
import { byId } from '#core/collections';
import { dotted, errorText } from '#platform/browser/text';
import { api } from './api';

export interface PickedPerson {
  id: string;
  name: string;
  externalId?: string | null;
}

interface PeoplePickerProps {
  label: string;
  having: Role;
  value: PickedPerson[];
  onChange(people: PickedPerson[]): void;
}

export function PeoplePicker({ label, having, value, onChange }: PeoplePickerProps): ReactNode {
  const { t } = useTranslation(['people', 'common']);
  const [typed, setTyped] = useState('');
  const [isOpen, setOpen] = useState(false);
  const [search] = useDebouncedValue(typed, 200);
  const found = useQuery({
    ...api.query('GET /directory', { query: { search, role: having } }),
    placeholderData: keepPreviousData,
  });
  const known = byId<PickedPerson>([...(found.data?.people ?? []), ...value]);

  return (
    <MultiSelect
      label={label}
      placeholder={t('search')}
      searchable
      hidePickedOptions
      dropdownOpened={isOpen}
      onDropdownOpen={() => setOpen(true)}
      onDropdownClose={() => setOpen(false)}
      // Left open, it lies over the form's buttons, and a tap meant for Save picks someone else.
      onOptionSubmit={() => setOpen(false)}
      // A dialog makes everything outside it inert.
      comboboxProps={{ withinPortal: false, floatingStrategy: 'fixed' }}
      searchValue={typed}
      onSearchChange={setTyped}
      // The server has already matched them, blind to accents.
      filter={({ options }) => options}
      nothingFoundMessage={t(having === 'teacher' ? 'noSuchTeacher' : 'common:nothingFound')}
      error={found.error && errorText(found.error)}
      data={[...known.values()].map(({ id, name, externalId }) => ({ value: id, label: dotted(name, externalId) }))}
      value={value.map(({ id }) => id)}
      onChange={(ids) => onChange(ids.flatMap((id) => known.get(id) ?? []))}
    />
  );
}
