import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { LinkProps } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { List, Loaded, Row, SearchInput, Toolbar } from '#platform/browser/ui';
import { api } from './api';

export function StudentFinder({ linkTo }: { linkTo(personId: string): LinkProps }): ReactNode {
  const { t } = useTranslation(['advising', 'common']);
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed, 200);
  const query = useQuery({
    ...api.query('GET /directory', { query: { search, role: 'student' } }),
    enabled: search !== '',
    placeholderData: keepPreviousData,
  });

  return (
    <>
      <Toolbar>
        <SearchInput label={t('find')} value={typed} onChange={setTyped} />
      </Toolbar>
      {typed && (
        <Loaded query={query}>
          {({ people }) => (
            <List empty={t('common:nothingFound')}>
              {people.map(({ id, name, externalId }) => (
                <Row key={id} title={name} detail={externalId} link={linkTo(id)} />
              ))}
            </List>
          )}
        </Loaded>
      )}
    </>
  );
}
