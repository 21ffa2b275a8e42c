import { Button, Checkbox } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconUsers } from '@tabler/icons-react';
import { Link, useParams } from '@tanstack/react-router';
import { lazy, type ReactNode, Suspense, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Status } from '#core/status';
import { matchesSearch } from '#core/text';
import { SyncBadge } from '#features/sync/browser';
import { dotted, useFormats } from '#platform/browser/text';
import { EmptyState, Loading, NothingFound, Page, SearchInput } from '#platform/browser/ui';
import { Counts } from './counts';
import { useEditTime } from './edit-time';
import { EditTimeNotice } from './edit-time-notice';
import { PersonDialog } from './person-dialog';
import { peopleOnRoll, type RollView } from './read-roll';
import styles from './roll.module.css';
import { KeyHelp, RollBar, RollMenu } from './roll-controls';
import { RollList } from './roll-list';
import { RollNotices } from './roll-notices';
import { useMarking } from './use-marking';
import { WithRoll } from './with-roll';

const SeatingChart = lazy(() => import('./seating-chart'));

interface Filter {
  status: Status | null;
  /** Those who had the status when it was chosen. They stay in the list while they are being changed. */
  ids: Set<string>;
}

function NobodyOnRoll({ classId }: { classId: string }): ReactNode {
  const { t } = useTranslation('roll');

  return (
    <EmptyState icon={IconUsers} title={t('nobody.title')} text={t('nobody.text')}>
      <Button renderRoot={(props) => <Link {...props} to="/classes/$classId/people" params={{ classId }} />}>
        {t('nobody.action')}
      </Button>
    </EmptyState>
  );
}

function RollSheet({ view }: { view: RollView }): ReactNode {
  const { t } = useTranslation(['roll', 'common']);
  const formats = useFormats();
  const { session, carried, roll } = view;

  const marking = useMarking(session);
  const { isLocked } = useEditTime(view);
  const isOpen = roll.state === 'open' && !isLocked;
  const [showsAll, setShowsAll] = useState(false);
  const [showsSeats, setShowsSeats] = useState(false);
  const searchBox = useRef<HTMLInputElement>(null);
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState<Filter>();
  const [detailsId, setDetailsId] = useState<string>();

  useHotkeys([
    ['/', () => searchBox.current?.focus()],
    ['mod+z', () => isOpen && marking.undo?.()],
  ]);

  const people = peopleOnRoll(view);
  const statusOf = (id: string): Status | null => roll.standings.get(id)?.status ?? null;
  const listed = showsAll ? peopleOnRoll(view, true) : people;
  const shown = listed
    .filter(({ id }) => !filter || filter.ids.has(id) || statusOf(id) === filter.status)
    .filter(({ name, externalId }) => !search || matchesSearch(`${name} ${externalId ?? ''}`, search));
  const detailed = listed.find(({ id }) => id === detailsId);

  function narrow(status: Status | null | undefined): void {
    const ids = new Set(people.filter(({ id }) => statusOf(id) === status).map(({ id }) => id));
    setFilter(status === undefined ? undefined : { status, ids });
  }

  function showEveryone(): void {
    setSearch('');
    setFilter(undefined);
  }

  const group = carried.groups.find(({ id }) => id === session.groupId);
  const subtitle = dotted(
    formats.day(session.day, 'withWeekday'),
    formats.times(session),
    session.type && t(`common:sessionTypes.${session.type}`),
    group?.name,
    session.room,
  );

  return (
    <Page
      title={carried.name}
      subtitle={subtitle}
      back="history"
      actions={
        <RollMenu lesson={view} marking={marking} isLocked={isLocked} showsSeats={showsSeats} onSeats={setShowsSeats} />
      }
    >
      <div className={styles.top}>
        <div className={styles.search}>
          <SearchInput ref={searchBox} label={t('search')} value={search} onChange={setSearch} />
          <SyncBadge />
        </div>
        <Counts statuses={people.map(({ id }) => statusOf(id))} filter={filter?.status} onFilter={narrow} />
      </div>

      <EditTimeNotice lesson={view} />
      {listed.length > 0 ? (
        <RollNotices view={view} people={people} isLocked={isLocked} />
      ) : (
        <NobodyOnRoll classId={carried.id} />
      )}
      {group && (
        <Checkbox
          label={t('wholeClass')}
          checked={showsAll}
          onChange={(event) => setShowsAll(event.currentTarget.checked)}
        />
      )}
      {listed.length > 0 && shown.length === 0 && <NothingFound onClear={showEveryone} />}
      {isOpen && !showsSeats && <KeyHelp rules={carried.rules} />}
      {shown.length > 0 && !showsSeats && (
        <RollList lesson={view} people={shown} isOpen={isOpen} onMark={marking.mark} onDetails={setDetailsId} />
      )}
      {shown.length > 0 && showsSeats && (
        <Suspense fallback={<Loading />}>
          <SeatingChart
            lesson={view}
            people={listed}
            shown={shown}
            isOpen={isOpen}
            onMark={marking.mark}
            onDetails={setDetailsId}
          />
        </Suspense>
      )}

      {!isLocked && <RollBar lesson={view} marking={marking} />}
      {detailed && (
        <PersonDialog
          view={view}
          person={detailed}
          isLocked={isLocked}
          onMark={marking.mark}
          onClose={() => setDetailsId(undefined)}
        />
      )}
    </Page>
  );
}

export function RollScreen(): ReactNode {
  const { sessionId } = useParams({ from: '/app/roll/$sessionId' });

  return <WithRoll sessionId={sessionId}>{(view) => <RollSheet view={view} />}</WithRoll>;
}
