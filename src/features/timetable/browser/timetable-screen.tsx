import { Button, Group, NativeSelect } from '@mantine/core';
import {
  IconArrowForwardUp,
  IconCalendarPlus,
  IconClock,
  IconDownload,
  IconRefresh,
  IconTable,
  IconUpload,
} from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { byId, groupBy } from '#core/collections';
import { signal, useSignal, useToday, useViewer } from '#platform/browser/state';
import { currentLanguage, dotted } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  Columns,
  EmptyState,
  List,
  Loaded,
  Page,
  Row,
  Section,
  saveFile,
  Tag,
  Toolbar,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import { currentYear, type HomeGroup, type SchoolYear, type Structure, type YearOverview } from '../domain';
import { api, structureQuery } from './api';
import { GenerateDialog } from './generate-dialog';
import { HomeGroupDialog } from './home-group-dialog';
import { ImportDialog } from './import-dialog';
import { Clashes, ClashTag, ClosedNotice, PendingNotice } from './notices';
import { RolloverDialog } from './rollover-dialog';

/** It outlasts the screen, so that coming back from an old year's group finds that year still chosen. */
const chosenYear = signal<string | null>(null);

interface YearProps {
  structure: Structure;
  year: SchoolYear;
  overview: YearOverview;
}

function planAndShift({ plans, shifts }: Structure, group: HomeGroup): string {
  const named = byId([...plans, ...shifts]);

  return dotted(named.get(group.planId)?.name, named.get(group.shiftId)?.name);
}

function GroupLists({ structure, overview: { homeGroups, clashes } }: YearProps): ReactNode {
  const { t } = useTranslation('timetable');

  return (
    <Columns>
      {[...groupBy(homeGroups, (group) => planAndShift(structure, group))].map(([title, groups]) => (
        <Section key={title} title={title}>
          <List>
            {groups.map(({ id, name, level, members, lessons, pending }) => (
              <Row
                key={id}
                title={name}
                detail={dotted(
                  level && t('groups.ofLevel', { level }),
                  t('members.count', { count: members }),
                  t('grid.count', { count: lessons }),
                )}
                link={{ to: '/timetable/groups/$homeGroupId', params: { homeGroupId: id } }}
                tag={
                  <>
                    <ClashTag
                      count={clashes.filter((clash) => clash.lessons.some((one) => one.homeGroupId === id)).length}
                    />
                    {pending && (
                      <Tag tone="yellow" icon={IconRefresh}>
                        {t('generate.changed')}
                      </Tag>
                    )}
                  </>
                }
              />
            ))}
          </List>
        </Section>
      ))}
    </Columns>
  );
}

function YearView(props: YearProps): ReactNode {
  const { structure, year, overview } = props;
  const { homeGroups: groups, clashes } = overview;
  const { t } = useTranslation('timetable');
  const [dialog, open] = useDialog();
  const run = useCommand();
  const canExport = isSupervisor(useViewer());
  const canEdit = canExport && !year.closed;

  const labelOf = (group: HomeGroup): string =>
    groups.some((other) => other.id !== group.id && other.name === group.name)
      ? dotted(group.name, group.level, planAndShift(structure, group))
      : group.name;

  const addGroup = (): void =>
    open((close) => <HomeGroupDialog structure={structure} yearId={year.id} onClose={close} />);
  const importFile = (): void =>
    open((close) => <ImportDialog structure={structure} yearId={year.id} onClose={close} />);
  const generate = (): void => open((close) => <GenerateDialog year={year} groups={groups} onClose={close} />);
  const rollOver = (): void =>
    open((close) => (
      <RolloverDialog year={year} groups={groups} labelOf={labelOf} onStarted={chosenYear.set} onClose={close} />
    ));
  const download = (format: 'xlsx' | 'csv'): void =>
    run(() =>
      api
        .call('GET /school-years/:id/timetable', { params: year, query: { format, language: currentLanguage() } })
        .then(saveFile),
    );

  const ways = canEdit && (
    <>
      <AddButton label={t('groups.add')} onClick={addGroup} />
      <Button variant="default" leftSection={<IconUpload size={18} aria-hidden />} onClick={importFile}>
        {t('import.submit')}
      </Button>
    </>
  );

  return (
    <>
      <Toolbar spread>
        <Group gap="xs" wrap="nowrap">
          <NativeSelect
            flex="1 1 auto"
            aria-label={t('years.one')}
            data={structure.years.map(({ id, name, closed }) => ({
              value: id,
              label: dotted(name, closed && t('years.closed')),
            }))}
            value={year.id}
            onChange={(event) => chosenYear.set(event.currentTarget.value)}
          />
          <ActionMenu
            name={year.name}
            actions={[
              canEdit && groups.length > 0 && { label: t('generate.title'), icon: IconCalendarPlus, run: generate },
              canExport && { label: t('export.xlsx'), icon: IconDownload, run: () => download('xlsx') },
              canExport && { label: t('export.csv'), icon: IconDownload, run: () => download('csv') },
              canEdit && groups.length > 0 && { label: t('rollover.title'), icon: IconArrowForwardUp, run: rollOver },
            ]}
          />
        </Group>
        {canEdit && groups.length > 0 && <Toolbar>{ways}</Toolbar>}
      </Toolbar>
      {year.closed && <ClosedNotice />}
      {groups.some((group) => group.pending) && <PendingNotice onGenerate={canEdit ? generate : undefined} />}
      {groups.length > 0 ? (
        <GroupLists {...props} />
      ) : (
        <EmptyState icon={IconTable} title={t('groups.none')} text={canEdit ? t('groups.noneText') : undefined}>
          {ways}
        </EmptyState>
      )}
      <Clashes clashes={clashes} />
      {dialog}
    </>
  );
}

function Year({ structure, year }: Omit<YearProps, 'overview'>): ReactNode {
  const query = useQuery(api.query('GET /school-years/:id/home-groups', { params: { id: year.id } }));

  return (
    <Loaded query={query}>{(overview) => <YearView structure={structure} year={year} overview={overview} />}</Loaded>
  );
}

function Unprepared(): ReactNode {
  const { t } = useTranslation('timetable');
  const canEdit = isSupervisor(useViewer());

  return (
    <EmptyState
      icon={IconTable}
      title={t('unprepared.title')}
      text={t(canEdit ? 'unprepared.steps' : 'unprepared.wait')}
    >
      {canEdit && (
        <Button component={Link} to="/timetable/structure">
          {t('unprepared.start')}
        </Button>
      )}
    </EmptyState>
  );
}

export function TimetableScreen(): ReactNode {
  const { t } = useTranslation('timetable');
  const query = useQuery(structureQuery);
  const chosen = useSignal(chosenYear);
  const today = useToday();

  const toStructure = (
    <Button
      variant="default"
      component={Link}
      to="/timetable/structure"
      leftSection={<IconClock size={18} aria-hidden />}
    >
      {t('structure')}
    </Button>
  );

  return (
    <Page title={t('title')} back="history" actions={toStructure}>
      <Loaded query={query}>
        {(structure) => {
          const { years, plans, shifts } = structure;
          const year = years.find(({ id }) => id === chosen) ?? currentYear(years, today);

          return year && plans.length > 0 && shifts.length > 0 ? (
            <Year structure={structure} year={year} />
          ) : (
            <Unprepared />
          );
        }}
      </Loaded>
    </Page>
  );
}
