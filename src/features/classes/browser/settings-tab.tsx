import { Button, NativeSelect, TextInput } from '@mantine/core';
import { IconArchive, IconArchiveOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STATUSES, type Status } from '#core/status';
import { useFields } from '#platform/browser/state';
import {
  AddButton,
  Card,
  Columns,
  Form,
  FormDialog,
  List,
  Section,
  Toolbar,
  toast,
  useCommand,
  useDialog,
  useStatusWord,
} from '#platform/browser/ui';
import { type ClassChanges, type Group, STARTING_STATUSES, type StartingStatus } from '../domain';
import { api } from './api';
import { CatalogueRow } from './catalogue-row';
import { ClassFields, type ClassValues, classBody } from './class-fields';
import { useOpenClass } from './class-screen';
import { RequirementSection } from './requirement-section';

function change(id: string, body: ClassChanges): Promise<unknown> {
  return api.call('PATCH /classes/:id', { params: { id }, body });
}

function Details(): ReactNode {
  const { t } = useTranslation(['classes', 'common']);
  const { id, name, code, course, teachers } = useOpenClass();
  const fields = useFields<ClassValues>({ name, code, teachers, courseId: course?.id ?? '' });

  return (
    <Section title={t('settings.details')}>
      <Card>
        <Form onSubmit={() => change(id, classBody(fields.values))} onDone={() => toast(t('common:saved'))}>
          <ClassFields {...fields} />
        </Form>
      </Card>
    </Section>
  );
}

function RollDefaults(): ReactNode {
  const { t } = useTranslation(['classes', 'common']);
  const word = useStatusWord();
  const { id, startWith, closeWith } = useOpenClass();
  const { values, bind } = useFields({ startWith: (startWith ?? '') as StartingStatus | '', closeWith });

  const option = (status: Status | null): { value: string; label: string } => ({
    value: status ?? '',
    label: word(status),
  });
  const save = (): Promise<unknown> => change(id, { ...values, startWith: values.startWith || null });

  return (
    <Section title={t('settings.roll')}>
      <Card>
        <Form onSubmit={save} onDone={() => toast(t('common:saved'))}>
          <NativeSelect
            label={t('settings.startWith')}
            data={[...STARTING_STATUSES, null].map(option)}
            {...bind('startWith')}
          />
          <NativeSelect
            label={t('settings.closeWith')}
            description={t('settings.rollHint')}
            data={STATUSES.map(option)}
            {...bind('closeWith')}
          />
        </Form>
      </Card>
    </Section>
  );
}

function GroupDialog({ group, onClose }: { group?: Group; onClose(): void }): ReactNode {
  const { t } = useTranslation(['classes', 'common']);
  const { id } = useOpenClass();
  const { values: body, bind } = useFields({ name: group?.name ?? '' });

  const save = (): Promise<unknown> =>
    group
      ? api.call('PATCH /groups/:id', { params: group, body })
      : api.call('POST /classes/:id/groups', { params: { id }, body });

  return (
    <FormDialog title={group?.name ?? t('groups.add')} onSubmit={save} onClose={onClose}>
      <TextInput label={t('common:name')} required maxLength={80} data-autofocus {...bind('name')} />
    </FormDialog>
  );
}

function Groups(): ReactNode {
  const { t } = useTranslation('classes');
  const { groups } = useOpenClass();
  const [dialog, open] = useDialog();
  const edit = (group?: Group): void => open((close) => <GroupDialog group={group} onClose={close} />);

  return (
    <Section
      title={t('groups.title')}
      hint={t('groups.hint')}
      action={<AddButton short variant="default" label={t('groups.add')} onClick={() => edit()} />}
    >
      <List empty={t('groups.none')}>
        {groups.map((group) => (
          <CatalogueRow
            key={group.id}
            item={group}
            onEdit={() => edit(group)}
            setArchived={(archived) => api.call('PATCH /groups/:id', { params: group, body: { archived } })}
          />
        ))}
      </List>
      {dialog}
    </Section>
  );
}

function Archive(): ReactNode {
  const { t } = useTranslation(['classes', 'common']);
  const { id, name, archived } = useOpenClass();
  const run = useCommand();
  const Sign = archived ? IconArchiveOff : IconArchive;

  const toggle = (): void =>
    run(
      () => change(id, { archived: !archived }),
      archived ? undefined : t('wasArchived', { name }),
      () => change(id, { archived }),
    );

  return (
    <Section title={t('settings.archive')} hint={t('settings.archiveHint')}>
      <Toolbar>
        <Button variant="default" leftSection={<Sign size={18} aria-hidden />} onClick={toggle}>
          {t(archived ? 'common:restore' : 'common:archive')}
        </Button>
      </Toolbar>
    </Section>
  );
}

/** `children` are the settings that other features keep for a class. */
export function SettingsTab({ children }: { children: ReactNode }): ReactNode {
  return (
    <Columns min={400} flow>
      <Details />
      <RollDefaults />
      <RequirementSection />
      <Groups />
      {children}
      <Archive />
    </Columns>
  );
}
