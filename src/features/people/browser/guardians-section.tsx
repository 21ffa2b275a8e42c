import { IconUserPlus, IconUsers } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { ActionMenu, FormDialog, List, Loaded, Row, Section, Tag, useDialog } from '#platform/browser/ui';
import { api } from './api';
import { PeoplePicker, type PickedPerson } from './people-picker';
import { PersonFields, personValues } from './person-fields';

interface DialogProps {
  id: string;
  onClose(): void;
}

function NewGuardianDialog({ id, onClose }: DialogProps): ReactNode {
  const { t } = useTranslation('people');
  const { values: body, bind } = useFields(personValues());

  return (
    <FormDialog
      title={t('guardians.add')}
      onSubmit={() => api.call('POST /people/:id/guardians', { params: { id }, body })}
      onClose={onClose}
    >
      <PersonFields bind={bind} />
    </FormDialog>
  );
}

function PickDialog({ id, current, onClose }: DialogProps & { current: PickedPerson[] }): ReactNode {
  const { t } = useTranslation('people');
  const [picked, setPicked] = useState(current);
  const body = { guardianIds: picked.map((guardian) => guardian.id) };

  return (
    <FormDialog
      title={t('guardians.pick')}
      onSubmit={() => api.call('PUT /people/:id/guardians', { params: { id }, body })}
      onClose={onClose}
    >
      <PeoplePicker label={t('guardians.title')} having="guardian" value={picked} onChange={setPicked} />
    </FormDialog>
  );
}

/** For staff. Supervisors change it. */
export function GuardiansSection({ personId: id }: { personId: string }): ReactNode {
  const { t } = useTranslation(['people', 'common']);
  const mayEdit = isSupervisor(useViewer());
  const query = useQuery(api.query('GET /people/:id/guardians', { params: { id } }));
  const [dialog, open] = useDialog();

  const menu = mayEdit && query.data && (
    <ActionMenu
      name={t('guardians.title')}
      button={{ label: t(query.data.guardians.length > 0 ? 'common:edit' : 'common:add'), icon: IconUserPlus }}
      actions={[
        {
          label: t('guardians.add'),
          icon: IconUserPlus,
          run: () => open((close) => <NewGuardianDialog id={id} onClose={close} />),
        },
        {
          label: t('guardians.pick'),
          icon: IconUsers,
          run: () => open((close) => <PickDialog id={id} current={query.data.guardians} onClose={close} />),
        },
      ]}
    />
  );

  return (
    <Section title={t('guardians.title')} hint={t('guardians.hint')} action={menu}>
      <Loaded query={query}>
        {({ guardians }) => (
          <List empty={t('guardians.none')}>
            {guardians.map(({ id: personId, name, email, phone, hasAccount }) => (
              <Row
                key={personId}
                title={name}
                detail={dotted(email, phone)}
                tag={!hasAccount && <Tag tone="yellow">{t('noAccount')}</Tag>}
                link={mayEdit ? { to: '/people/$personId', params: { personId } } : undefined}
              />
            ))}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
