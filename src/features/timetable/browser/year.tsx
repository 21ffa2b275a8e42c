import { Button, Group, NativeSelect } from '@mantine/core';
import { IconArrowForwardUp, IconCalendarPlus, IconDownload, IconTable, IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { useViewer } from '#platform/browser/state';
import { currentLanguage, dotted } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  EmptyState,
  Loaded,
  saveFile,
  Toolbar,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { HomeGroup, SchoolYear, Structure, YearOverview } from '../domain';
import { api } from './api';
import { GenerateDialog } from './generate-dialog';
import { GroupLists, planAndShift } from './group-lists';
import { HomeGroupDialog } from './home-group-dialog';
import { ImportDialog } from './import-dialog';
import { Clashes, ClosedNotice, PendingNotice } from './notices';
import { RolloverDialog } from './rollover-dialog';

interface YearProps {
  structure: Structure;
  year: SchoolYear;
  onChoose(yearId: string | null): void;
}

function YearView({ structure, year, overview, onChoose }: YearProps & { overview: YearOverview }): ReactNode {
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
      <RolloverDialog year={year} groups={groups} labelOf={labelOf} onStarted={onChoose} onClose={close} />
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
            onChange={(event) => onChoose(event.currentTarget.value)}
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
        <GroupLists structure={structure} overview={overview} />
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

export function Year(props: YearProps): ReactNode {
  const query = useQuery(api.query('GET /school-years/:id/home-groups', { params: { id: props.year.id } }));

  return <Loaded query={query}>{(overview) => <YearView {...props} overview={overview} />}</Loaded>;
}
