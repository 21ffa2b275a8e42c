import { Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted } from '#platform/browser/text';
import { List, Loaded, Row, SearchInput, Toolbar } from '#platform/browser/ui';
import type { Material } from '../domain';
import { api } from './api';

/** For choosing a material elsewhere. */
export function MaterialSearch({ onChoose }: { onChoose(material: Material): void }): ReactNode {
  const { t } = useTranslation(['library', 'common']);
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed, 250);
  const query = useQuery({ ...api.query('GET /materials', { query: { search } }), placeholderData: keepPreviousData });

  return (
    <Stack>
      <Toolbar>
        <SearchInput label={t('search')} value={typed} onChange={setTyped} />
      </Toolbar>
      <Loaded query={query}>
        {({ items }) => (
          <List empty={t('common:nothingFound')}>
            {items.map((material) => (
              <Row
                key={material.id}
                title={material.title}
                detail={dotted(material.subject, material.author.name)}
                onClick={() => onChoose(material)}
              />
            ))}
          </List>
        )}
      </Loaded>
    </Stack>
  );
}
