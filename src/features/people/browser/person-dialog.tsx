import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { useFields, useViewer } from '#platform/browser/state';
import { ConfirmDialog, RoleChoices } from '#platform/browser/ui';
import { mayChangeEmail, type Person } from '../domain';
import { api } from './api';
import { PersonFields, personValues } from './person-fields';

export function PersonDialog({ person, onClose }: { person: Person; onClose(): void }): ReactNode {
  const { t } = useTranslation('people');

  const viewer = useViewer();
  const setsRoles = isAdministrator(viewer);
  const { values, set, bind } = useFields({ ...personValues(person), roles: person.roles });

  const changesAdministration = isAdministrator(values) !== isAdministrator(person);
  const changesAccountAddress = person.hasAccount && values.email.trim() !== (person.email ?? '');

  async function save(password: string): Promise<void> {
    const params = { id: person.id };
    const changesRoles = values.roles.toSorted().join() !== person.roles.toSorted().join();

    if (changesRoles) await api.call('PUT /people/:id/roles', { params, body: { ...values, password } });
    await api.call('PUT /people/:id', { params, body: { ...values, password } });
  }

  return (
    <ConfirmDialog
      isGrave={changesAdministration || changesAccountAddress}
      title={t('editPerson')}
      onSubmit={save}
      onClose={onClose}
      disabled={values.roles.length === 0}
    >
      <PersonFields bind={bind} isEmailLocked={!mayChangeEmail(viewer, person)} />
      {setsRoles && <RoleChoices label={t('roles')} value={values.roles} onChange={(roles) => set({ roles })} />}
    </ConfirmDialog>
  );
}
