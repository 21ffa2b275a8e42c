import { Button, Checkbox } from '@mantine/core';
import { IconCalendarOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { matchesSearch } from '#core/text';
import { money } from '#features/fees/browser';
import { dotted } from '#platform/browser/text';
import {
  EmptyState,
  List,
  Loaded,
  Page,
  Row,
  SearchInput,
  Tag,
  Toolbar,
  useCommand,
  useFirstItems,
} from '#platform/browser/ui';
import type { Clearances } from '../domain';
import { api } from './api';

function Students({ termId: id, students, currency }: Clearances & { termId: string }): ReactNode {
  const { t } = useTranslation(['selection', 'advising', 'fees', 'common']);
  const run = useCommand();
  const [search, setSearch] = useState('');
  const [shown, more] = useFirstItems(
    students.filter(({ name, externalId }) => matchesSearch(`${name} ${externalId}`, search)),
    30,
  );
  const settled = students.flatMap((one) => (one.isCleared || one.overdue > 0 ? [] : one.id));
  const clear = (personIds: string[], isCleared: boolean) => (): Promise<unknown> =>
    api.call('PUT /terms/:id/clearances', { params: { id }, body: { personIds, isCleared } });

  return (
    <>
      <Toolbar>
        <SearchInput label={t('advising:find')} value={search} onChange={setSearch} />
        {settled.length > 0 && (
          <Button variant="default" onClick={() => run(clear(settled, true), t('common:saved'), clear(settled, false))}>
            {t('clearSettled', { count: settled.length })}
          </Button>
        )}
      </Toolbar>
      <List empty={t('common:nothingFound')}>
        {shown.map(({ id: personId, name, externalId, balance, overdue, isCleared }) => (
          <Row
            key={personId}
            title={name}
            detail={dotted(externalId, balance > 0 && `${money(balance, currency)} ${t('fees:toPay')}`)}
            tag={overdue > 0 && <Tag tone="red">{t('fees:overdue')}</Tag>}
            after={
              <Checkbox
                mr={12}
                label={t('cleared')}
                aria-label={`${t('cleared')}: ${name}`}
                checked={isCleared}
                onChange={() => run(clear([personId], !isCleared))}
              />
            }
          />
        ))}
      </List>
      {more}
    </>
  );
}

export function ClearancesScreen(): ReactNode {
  const { t } = useTranslation(['selection', 'menus']);
  const query = useQuery(api.query('GET /clearances'));

  return (
    <Page title={t('menus:clearances')} subtitle={query.data?.term?.name} back={{ to: '/office' }} narrow>
      <Loaded query={query}>
        {(all) =>
          all.term ? (
            <Students termId={all.term.id} {...all} />
          ) : (
            <EmptyState icon={IconCalendarOff} title={t('noClearance')} text={t('noClearanceHint')} />
          )
        }
      </Loaded>
    </Page>
  );
}
