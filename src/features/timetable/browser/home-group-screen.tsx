import { IconCalendarPlus, IconPencil, IconTable, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate, useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  Columns,
  EmptyState,
  Loaded,
  Notice,
  type OpenDialog,
  Page,
  Section,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { HomeGroupOverview, Slot } from '../domain';
import { api, structureQuery } from './api';
import { AddClassDialog, ClassesSection } from './classes-section';
import { GenerateDialog } from './generate-dialog';
import { HomeGroupDialog } from './home-group-dialog';
import { MembersSection } from './members-section';
import { Clashes, ClosedNotice, PendingNotice } from './notices';
import { type Cell, SlotDialog } from './slot-dialog';
import { WeekGrid } from './week-grid';

interface GroupProps {
  group: HomeGroupOverview;
  open: OpenDialog;
}

function generate({ group, open }: GroupProps): void {
  open((close) => <GenerateDialog year={group.year} groups={[group]} onClose={close} />);
}

function GroupMenu({ group, open }: GroupProps): ReactNode {
  const { t } = useTranslation(['timetable', 'common']);
  const structure = useQuery(structureQuery).data;
  const navigate = useNavigate();
  const run = useCommand();

  async function remove(): Promise<void> {
    await api.call('DELETE /home-groups/:id', { params: group });
    await navigate({ to: '/timetable', replace: true });
  }

  return (
    <ActionMenu
      name={group.name}
      actions={[
        structure && {
          label: t('common:edit'),
          icon: IconPencil,
          run: () =>
            open((close) => (
              <HomeGroupDialog structure={structure} yearId={group.yearId} group={group} onClose={close} />
            )),
        },
        { label: t('generate.title'), icon: IconCalendarPlus, run: () => generate({ group, open }) },
        group.classes.length === 0 && {
          label: t('common:remove'),
          icon: IconTrash,
          run: () => run(remove, t('removed', { name: group.name })),
        },
      ]}
    />
  );
}

function Week({ group, open, canEdit }: GroupProps & { canEdit: boolean }): ReactNode {
  const { t } = useTranslation('timetable');
  const [first] = group.shift.periods;

  const edit = (at: Slot | Cell): void => open((close) => <SlotDialog group={group} at={at} onClose={close} />);
  const addClass = (): void => open((close) => <AddClassDialog homeGroupId={group.id} onClose={close} />);

  if (group.classes.length === 0) {
    return (
      <EmptyState icon={IconTable} title={t('grid.none')} text={canEdit ? t('grid.noneText') : undefined}>
        {canEdit && <AddButton label={t('classes.addFirst')} onClick={addClass} />}
      </EmptyState>
    );
  }

  const add = canEdit && first && (
    <AddButton
      short
      variant="default"
      label={t('grid.add')}
      onClick={() => edit({ weekday: 1, period: first.number })}
    />
  );

  return (
    <Section title={t('grid.title')} hint={t('grid.count', { count: group.slots.length })} action={add}>
      {!first && <Notice>{t('grid.noPeriods', { name: group.shift.name })}</Notice>}
      <WeekGrid group={group} onOpen={canEdit ? edit : undefined} />
    </Section>
  );
}

export function HomeGroupScreen(): ReactNode {
  const { t } = useTranslation(['timetable', 'common']);
  const { homeGroupId } = useParams({ from: '/app/timetable/groups/$homeGroupId' });
  const query = useQuery(api.query('GET /home-groups/:id', { params: { id: homeGroupId } }));
  const [dialog, open] = useDialog();
  const oversees = isSupervisor(useViewer());

  const { name = t('groups.one'), level, plan, shift, year } = query.data ?? {};
  const canEdit = oversees && !year?.closed;

  return (
    <Page
      title={name}
      subtitle={dotted(year?.name, plan?.name, shift?.name, level && t('groups.ofLevel', { level }))}
      back="history"
      actions={canEdit && query.data && <GroupMenu group={query.data} open={open} />}
    >
      <Loaded query={query}>
        {(group) => (
          <>
            {group.year.closed && <ClosedNotice />}
            {group.pending && <PendingNotice onGenerate={canEdit ? () => generate({ group, open }) : undefined} />}
            <Week group={group} open={open} canEdit={canEdit} />
            <Clashes clashes={group.clashes} />
            <Columns>
              <ClassesSection group={group} canEdit={canEdit} />
              {oversees && <MembersSection group={group} />}
            </Columns>
          </>
        )}
      </Loaded>
      {dialog}
    </Page>
  );
}
