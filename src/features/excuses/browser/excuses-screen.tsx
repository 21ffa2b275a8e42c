import { Button } from '@mantine/core';
import { IconFileCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff } from '#core/actor';
import { useViewer } from '#platform/browser/state';
import { EmptyState, List, Page, Pages, Section, Segments, Toolbar } from '#platform/browser/ui';
import type { Excuse, ExcuseFilter } from '../domain';
import { api } from './api';
import { AskButton } from './ask-dialog';
import { ExcuseCard } from './excuse-card';

function ExcuseList({ filter, empty }: { filter: ExcuseFilter; empty: ReactNode }): ReactNode {
  async function load(last: Excuse | null): Promise<{ items: Excuse[]; hasMore: boolean }> {
    const { excuses, hasMore } = await api.call('GET /excuses', { query: { ...filter, before: last?.id } });

    return { items: excuses, hasMore };
  }

  return (
    <Pages queryKey={['excuses', filter]} load={load} empty={empty}>
      {(excuses) => excuses.map((excuse) => <ExcuseCard key={excuse.id} excuse={excuse} />)}
    </Pages>
  );
}

/** On a student's card. */
export function ExcusesSection({ person }: { person: { id: string; name: string } }): ReactNode {
  const { t } = useTranslation('excuses');

  return (
    <Section title={t('title')} action={<AskButton people={[person]} />}>
      <ExcuseList filter={{ personId: person.id }} empty={<List empty={t('none')}>{[]}</List>} />
    </Section>
  );
}

export function ExcusesScreen(): ReactNode {
  const { t } = useTranslation('excuses');
  const viewer = useViewer();
  const decides = isStaff(viewer);
  const isOwnTab = viewer.roles.every((role) => role === 'guardian');
  const [shelf, setShelf] = useState<'waiting' | 'decided'>('waiting');
  const children = useQuery(api.query('GET /me/children')).data?.children ?? [];
  const people = [...(viewer.roles.includes('student') ? [viewer] : []), ...children];

  return (
    <Page title={t('title')} back={isOwnTab ? undefined : 'history'} narrow>
      <Toolbar spread>
        {decides && (
          <Segments
            label={t('title')}
            options={(['waiting', 'decided'] as const).map((value) => ({ value, label: t(value) }))}
            value={shelf}
            onChoose={setShelf}
          />
        )}
        <AskButton people={people} />
      </Toolbar>
      <ExcuseList
        filter={decides ? { waiting: shelf === 'waiting' } : {}}
        empty={
          <EmptyState icon={IconFileCheck} title={t('none')} text={t(decides ? 'noneForStaff' : 'noneText')}>
            {decides && (
              <Button variant="default" component={Link} to="/school">
                {t('lookUp')}
              </Button>
            )}
          </EmptyState>
        }
      />
    </Page>
  );
}
