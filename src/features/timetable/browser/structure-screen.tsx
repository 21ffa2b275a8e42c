import { TextInput } from '@mantine/core';
import { IconArchive, IconArchiveOff, IconLock, IconPencil, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { useFields, useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  Columns,
  FormDialog,
  List,
  Loaded,
  type OpenDialog,
  Page,
  Row,
  Section,
  Tag,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import { LONGEST, periodLabel, type SchoolYear, type Structure, type StudyPlan } from '../domain';
import { api, structureQuery } from './api';
import { ShiftDialog } from './shift-dialog';
import styles from './structure-screen.module.css';
import { YearDialog } from './year-dialog';

function PlanDialog({ plan, onClose }: { plan?: StudyPlan; onClose(): void }): ReactNode {
  const { t } = useTranslation(['timetable', 'common']);
  const { values: body, bind } = useFields({ name: plan?.name ?? '' });

  const save = (): Promise<StudyPlan> =>
    plan ? api.call('PUT /study-plans/:id', { params: plan, body }) : api.call('POST /study-plans', { body });

  return (
    <FormDialog title={plan?.name ?? t('plans.add')} onSubmit={save} onClose={onClose}>
      <TextInput label={t('common:name')} required maxLength={LONGEST.title} data-autofocus {...bind('name')} />
    </FormDialog>
  );
}

function Part({ kind, onAdd, children }: { kind: keyof Structure; onAdd(): void; children: ReactNode[] }): ReactNode {
  const { t } = useTranslation('timetable');
  const add = isSupervisor(useViewer()) && (
    <AddButton short variant="default" label={t(`${kind}.add`)} onClick={onAdd} />
  );

  return (
    <Section title={t(`${kind}.title`)} hint={t(`${kind}.hint`)} action={add}>
      <List empty={t(`${kind}.none`)}>{children}</List>
    </Section>
  );
}

function Years({ years, open }: { years: SchoolYear[]; open: OpenDialog }): ReactNode {
  const { t } = useTranslation(['timetable', 'common']);
  const canEdit = isSupervisor(useViewer());
  const formats = useFormats();
  const run = useCommand();

  const edit = (year?: SchoolYear): void => open((close) => <YearDialog year={year} onClose={close} />);
  const remove = (year: SchoolYear): void =>
    run(
      () => api.call('DELETE /school-years/:id', { params: year }),
      t('removed', year),
      () => api.call('POST /school-years', { body: year }),
    );

  return (
    <Part kind="years" onAdd={() => edit()}>
      {years.map((year) => (
        <Row
          key={year.id}
          title={year.name}
          detail={formats.days(year.firstDay, year.lastDay)}
          tag={year.closed && <Tag icon={IconLock}>{t('years.closed')}</Tag>}
          after={
            canEdit &&
            !year.closed && (
              <ActionMenu
                name={year.name}
                actions={[
                  { label: t('common:edit'), icon: IconPencil, run: () => edit(year) },
                  { label: t('common:remove'), icon: IconTrash, run: () => remove(year) },
                ]}
              />
            )
          }
        />
      ))}
    </Part>
  );
}

interface ArchivableRowProps {
  item: StudyPlan;
  detail?: ReactNode;
  onEdit(): void;
  setArchived(archived: boolean): Promise<unknown>;
}

function ArchivableRow({ item: { name, archived }, detail, onEdit, setArchived }: ArchivableRowProps): ReactNode {
  const { t } = useTranslation();
  const canEdit = isSupervisor(useViewer());
  const run = useCommand();

  const actions = [
    { label: t('edit'), icon: IconPencil, run: onEdit },
    {
      label: t(archived ? 'restore' : 'archive'),
      icon: archived ? IconArchiveOff : IconArchive,
      run: () => run(() => setArchived(!archived)),
    },
  ];

  return (
    <Row
      title={name}
      detail={detail}
      tag={archived && <Tag>{t('archived')}</Tag>}
      after={canEdit && <ActionMenu name={name} actions={actions} />}
    />
  );
}

export function StructureScreen(): ReactNode {
  const { t } = useTranslation(['timetable', 'common']);
  const query = useQuery(structureQuery);
  const [dialog, open] = useDialog();

  return (
    <Page title={t('structure')} back="history">
      <Loaded query={query}>
        {({ years, plans, shifts }) => (
          <Columns flow>
            <Years years={years} open={open} />
            <Part kind="plans" onAdd={() => open((close) => <PlanDialog onClose={close} />)}>
              {plans.map((plan) => (
                <ArchivableRow
                  key={plan.id}
                  item={plan}
                  onEdit={() => open((close) => <PlanDialog plan={plan} onClose={close} />)}
                  setArchived={(archived) =>
                    api.call('PUT /study-plans/:id', { params: plan, body: { ...plan, archived } })
                  }
                />
              ))}
            </Part>
            <Part kind="shifts" onAdd={() => open((close) => <ShiftDialog onClose={close} />)}>
              {shifts.map((shift) => (
                <ArchivableRow
                  key={shift.id}
                  item={shift}
                  detail={
                    <span className={styles.periods}>
                      {shift.periods.map((period) => (
                        <span key={period.number}>{periodLabel(period)}</span>
                      ))}
                    </span>
                  }
                  onEdit={() => open((close) => <ShiftDialog shift={shift} onClose={close} />)}
                  setArchived={(archived) =>
                    api.call('PUT /shifts/:id', { params: shift, body: { ...shift, archived } })
                  }
                />
              ))}
            </Part>
          </Columns>
        )}
      </Loaded>
      {dialog}
    </Page>
  );
}
