import { Button, Group, NativeSelect, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconUsers } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ComponentType, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ROLES, type Role } from '#core/actor';
import { hasWork } from '#core/purposes';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  AddButton,
  EmptyState,
  List,
  Loaded,
  NothingFound,
  Page,
  Row,
  SearchInput,
  Tag,
  Toolbar,
  useDialog,
} from '#platform/browser/ui';
import { PEOPLE_PER_PAGE, type Person } from '../domain';
import { api } from './api';
import { Avatar } from './avatar';
import { InviteListed, type Inviting } from './invite-listed';
import { NewPersonDialog } from './new-person-dialog';

const EVERYONE = { search: '', kind: '', page: 1 };

function PersonRow({ person }: { person: Person }): ReactNode {
  const { t } = useTranslation(['common', 'people']);
  const staffRoles = person.roles.filter((role) => role !== 'student');

  return (
    <Row
      lead={<Avatar person={person} />}
      title={person.name}
      detail={dotted(person.externalId, person.email, !person.hasAccount && !person.archived && t('people:noAccount'))}
      tag={staffRoles.map((role) => (
        <Tag key={role} tone="blue">
          {t(`roles.${role}`)}
        </Tag>
      ))}
      link={{ to: '/people/$personId', params: { personId: person.id } }}
    />
  );
}

function Pager({ page, total, onPage }: { page: number; total: number; onPage(page: number): void }): ReactNode {
  const { t } = useTranslation('people');
  const pages = Math.ceil(total / PEOPLE_PER_PAGE);
  if (pages < 2) return null;

  return (
    <Group justify="center">
      <Button variant="default" disabled={page === 1} onClick={() => onPage(page - 1)}>
        {t('previous')}
      </Button>
      <Text size="sm">{t('page', { page, pages })}</Text>
      <Button variant="default" disabled={page >= pages} onClick={() => onPage(page + 1)}>
        {t('next')}
      </Button>
    </Group>
  );
}

interface PeopleScreenProps extends Inviting {
  /** Like inviting, importing belongs to a feature that stands on this one. */
  Imports: ComponentType<{ role?: Role }>;
}

export function PeopleScreen({ InviteDialog, Imports }: PeopleScreenProps): ReactNode {
  const { t } = useTranslation(['people', 'common']);
  const { areasOff } = useViewer().settings;
  const [dialog, open] = useDialog();
  const { values, set } = useFields(EVERYONE);
  const [search] = useDebouncedValue(values.search, 200);

  const { kind, page } = values;
  const query = {
    search,
    page,
    archived: kind === 'archived',
    barred: kind === 'barred',
    role: ROLES.find((role) => role === kind),
  };
  const people = useQuery({ ...api.query('GET /people', { query }), placeholderData: keepPreviousData });

  const isAlone = people.data?.total === 1 && !people.isPlaceholderData && !search && !kind;
  const add = (): void => open((close) => <NewPersonDialog role={query.role} onClose={close} />);

  const nobody =
    query.role && !search ? (
      <EmptyState icon={IconUsers} title={t('nobodyInRole')}>
        <AddButton variant="default" label={t('addPerson')} onClick={add} />
      </EmptyState>
    ) : (
      <NothingFound onClear={() => set(EVERYONE)} />
    );

  return (
    <Page
      title={t('common:navigation.people')}
      subtitle={people.data && t('count', { count: people.data.total })}
      actions={<AddButton short label={t('addPerson')} onClick={add} />}
    >
      <Toolbar>
        <SearchInput label={t('search')} value={values.search} onChange={(search) => set({ search, page: 1 })} />
        <NativeSelect
          aria-label={t('show')}
          value={kind}
          onChange={(event) => set({ kind: event.currentTarget.value, page: 1 })}
          data={[
            { value: '', label: t('everyone') },
            ...ROLES.filter((role) => hasWork(role, areasOff)).map((role) => ({
              value: role,
              label: t(`common:roles.${role}`),
            })),
            { value: 'barred', label: t('cannotSignIn') },
            { value: 'archived', label: t('common:archived') },
          ]}
        />
        <Imports role={query.role} />
        {!isAlone && !query.archived && !query.barred && <InviteListed filter={query} InviteDialog={InviteDialog} />}
      </Toolbar>
      <Loaded query={people}>
        {({ people, total }) =>
          total === 0 ? (
            nobody
          ) : (
            <>
              <List>
                {people.map((person) => (
                  <PersonRow key={person.id} person={person} />
                ))}
              </List>
              <Pager page={page} total={total} onPage={(page) => set({ page })} />
            </>
          )
        }
      </Loaded>
      {isAlone && <EmptyState icon={IconUsers} title={t('alone')} text={t('aloneText')} />}
      {dialog}
    </Page>
  );
}
