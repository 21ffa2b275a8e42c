import { NativeSelect } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Role } from '#core/actor';
import { hasWork } from '#core/purposes';
import { useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { ActionMenu, toast, useDialog } from '#platform/browser/ui';
import { type GuardianImport, type GuardianImportOptions, LISTED_ROLES } from '../domain';
import { api } from './api';
import { FoundPeople } from './found-people';
import { PeopleListDialog } from './people-list-dialog';
import { TableDialog } from './table-dialog';

function PeopleDialog({ shownRole, onClose }: { shownRole?: Role; onClose(): void }): ReactNode {
  const { t } = useTranslation(['rosters', 'common']);
  const { areasOff, purpose } = useViewer().settings;
  const roles = LISTED_ROLES.filter((one) => hasWork(one, areasOff));
  const [chosen, choose] = useState<string>(shownRole ?? (purpose === 'events' ? 'operator' : 'teacher'));
  const role = roles.find((one) => one === chosen) ?? 'teacher';

  return (
    <PeopleListDialog
      title={t('people.title')}
      hint={t('people.hint')}
      preview={(body, query) => api.query('POST /people-imports/preview', { query: { ...query, role }, body })}
      onSubmit={async (body, query) =>
        toast(t('people.imported', await api.call('POST /people-imports', { query: { ...query, role }, body })))
      }
      onClose={onClose}
    >
      <NativeSelect
        label={t('people.role')}
        data={roles.map((value) => ({ value, label: t(`common:roles.${value}`) }))}
        value={role}
        onChange={(event) => choose(event.currentTarget.value)}
      />
    </PeopleListDialog>
  );
}

function GuardiansDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('rosters');

  return (
    <TableDialog<GuardianImportOptions, GuardianImport>
      title={t('guardians.title')}
      hint={t('guardians.hint')}
      preview={(body, query) => api.query('POST /guardian-imports/preview', { query, body })}
      isEmpty={({ guardians }) => guardians.length === 0}
      onSubmit={async (_result, body, query) =>
        toast(t('people.imported', await api.call('POST /guardian-imports', { query, body })))
      }
      onClose={onClose}
    >
      {({ guardians }) => (
        <FoundPeople
          people={guardians.map(({ student, email, phone, ...guardian }) => ({
            ...guardian,
            detail: dotted(t('guardians.of', { student }), email, phone),
          }))}
        />
      )}
    </TableDialog>
  );
}

/** For the list of the site's people. `role` is the one that it is narrowed to. */
export function PeopleImports({ role }: { role?: Role }): ReactNode {
  const { t } = useTranslation('rosters');
  const { purpose } = useViewer().settings;
  const [dialog, open] = useDialog();

  const actions = [
    {
      label: t('people.title'),
      icon: IconUpload,
      run: () => open((close) => <PeopleDialog shownRole={role} onClose={close} />),
    },
    purpose !== 'events' && {
      label: t('guardians.title'),
      icon: IconUpload,
      run: () => open((close) => <GuardiansDialog onClose={close} />),
    },
  ];

  return (
    <>
      <ActionMenu
        name={t('submit')}
        button={{ label: t('submit'), icon: IconUpload, variant: 'default' }}
        actions={actions}
      />
      {dialog}
    </>
  );
}
