import { IconAlertTriangle, IconMoodCheck, IconNote } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { groupBy } from '#core/collections';
import { matchesSearch } from '#core/text';
import { wallClockAt } from '#core/time';
import { Avatar } from '#features/people/browser';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  EmptyState,
  List,
  Loaded,
  NothingFound,
  Page,
  Row,
  SearchInput,
  Tag,
  Toolbar,
  useFirstItems,
} from '#platform/browser/ui';
import type { AtRisk } from '../domain';
import { api } from './api';

function Students({ students }: { students: AtRisk[] }): ReactNode {
  const { t } = useTranslation('warnings');
  const formats = useFormats();
  const { zone } = useViewer().site;
  const [search, setSearch] = useState('');
  const [shown, more] = useFirstItems(
    students.filter(({ name, warnings }) =>
      matchesSearch(dotted(name, ...warnings.map(({ className }) => className)), search),
    ),
  );
  if (students.length === 0) return <EmptyState icon={IconMoodCheck} title={t('none')} text={t('noneText')} />;

  const causesOf = ({ warnings }: AtRisk): ReactNode =>
    [...groupBy(warnings, ({ className }) => className)].map(([className, own]) => (
      <div
        key={className}
      >{`${className}: ${own.map(({ kind, figure }) => t(`kinds.${kind}`, { figure })).join(', ')}`}</div>
    ));

  function followUpOf({ followedUpAt, warnings }: AtRisk): ReactNode {
    if (!followedUpAt || warnings.some(({ raisedAt }) => raisedAt > followedUpAt))
      return (
        <Tag tone="yellow" icon={IconAlertTriangle}>
          {t('toFollowUp')}
        </Tag>
      );

    return (
      <Tag icon={IconNote}>{t('followedUp', { day: formats.day(wallClockAt(followedUpAt, zone).day, 'short') })}</Tag>
    );
  }

  return (
    <>
      {students.length > 8 && (
        <Toolbar>
          <SearchInput label={t('search')} value={search} onChange={setSearch} />
        </Toolbar>
      )}
      {shown.length === 0 ? (
        <NothingFound onClear={() => setSearch('')} />
      ) : (
        <List>
          {shown.map((student) => (
            <Row
              key={student.id}
              lead={<Avatar person={student} />}
              title={student.name}
              detail={causesOf(student)}
              tag={followUpOf(student)}
              link={{ to: '/students/$personId', params: { personId: student.id } }}
            />
          ))}
        </List>
      )}
      {more}
    </>
  );
}

export function AtRiskScreen(): ReactNode {
  const { t } = useTranslation('warnings');

  return (
    <Page title={t('title')} subtitle={t('hint')} back="history" narrow>
      <Loaded query={useQuery(api.query('GET /warnings'))}>{({ students }) => <Students students={students} />}</Loaded>
    </Page>
  );
}
