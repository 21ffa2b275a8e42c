import { Checkbox } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator, type Role } from '#core/actor';
import { useFields } from '#platform/browser/state';
import { ConfirmForm, Dialog, Notice, RoleChoices } from '#platform/browser/ui';
import type { Person } from '../domain';
import { api } from './api';
import { PersonFields, personValues } from './person-fields';

/** It ends on the person's page, or stays open with the same roles for the next one. */
export function NewPersonDialog({ role, onClose }: { role?: Role; onClose(): void }): ReactNode {
  const { t } = useTranslation('people');
  const navigate = useNavigate();
  const { values, set, bind } = useFields({ ...personValues(), roles: role ? [role] : [] });
  const [staysOpen, setStaysOpen] = useState(false);
  const [last, setLast] = useState<Person>();
  const firstField = useRef<HTMLInputElement>(null);

  async function add(password: string): Promise<void> {
    const person = await api.call('POST /people', { body: { ...values, password } });
    if (!staysOpen) return navigate({ to: '/people/$personId', params: { personId: person.id } });

    setLast(person);
    set(personValues());
    firstField.current?.focus();
  }

  return (
    <Dialog title={t('addPerson')} onClose={onClose}>
      <ConfirmForm
        isGrave={isAdministrator(values)}
        disabled={values.roles.length === 0}
        onSubmit={add}
        onCancel={onClose}
      >
        {last && (
          <Notice tone="green" icon={IconCheck}>
            {t('wasAdded', last)}
          </Notice>
        )}
        <RoleChoices label={t('roles')} value={values.roles} onChange={(roles) => set({ roles })} />
        <PersonFields bind={bind} firstField={firstField} />

        <Checkbox
          label={t('addAnother')}
          checked={staysOpen}
          onChange={(event) => setStaysOpen(event.currentTarget.checked)}
        />
      </ConfirmForm>
    </Dialog>
  );
}
