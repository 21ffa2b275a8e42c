import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { byId } from '#core/collections';
import { bareNumber, matchesSearch, searchWords } from '#core/text';
import { Avatar } from '#features/people/browser';
import { type ListedPerson, sortByName } from '#features/people/domain';
import { useLocal } from '#features/sync/browser';
import { List, Row, SearchInput, Section, Toolbar, useFirstItems } from '#platform/browser/ui';
import { api } from './api';

function matches({ name, externalId }: ListedPerson, search: string): boolean {
  const text = `${name} ${bareNumber(externalId ?? '')}`;

  return searchWords(search).every((word) => matchesSearch(text, word) || matchesSearch(text, bareNumber(word)));
}

/** The device's classes answer at once, and with no network. The server adds the classes that it doesn't hold. */
export function StudentSearch(): ReactNode {
  const { t } = useTranslation(['absences', 'common']);
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  const classes = useLocal((store) =>
    store.classes.filter(({ canManage, isCover }) => canManage && !isCover).toArray(),
  );
  const remote = useQuery({ ...api.query('GET /students', { query: { search } }), enabled: search !== '' });

  const local = typed.trim()
    ? (classes ?? []).flatMap(({ members }) => members.filter((member) => matches(member, typed)))
    : [];
  const found = sortByName([
    ...byId<ListedPerson>([...(typed.trim() === search ? (remote.data?.students ?? []) : []), ...local]).values(),
  ]);
  const [shown, more] = useFirstItems(found, 10);

  return (
    <Section title={t('lookUp')}>
      <Toolbar>
        <SearchInput label={t('search')} value={typed} onChange={setTyped} />
      </Toolbar>
      {typed.trim() && (
        <List empty={t(remote.isFetching || typed.trim() !== search ? 'common:loading' : 'common:nothingFound')}>
          {shown.map((person) => (
            <Row
              key={person.id}
              lead={<Avatar person={person} />}
              title={person.name}
              detail={person.externalId}
              link={{ to: '/students/$personId', params: { personId: person.id } }}
            />
          ))}
        </List>
      )}
      {more}
    </Section>
  );
}
