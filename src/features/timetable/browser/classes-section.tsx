import { NativeSelect, Text, TextInput } from '@mantine/core';
import { IconUnlink } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { PeoplePicker, type PickedPerson } from '#features/people/browser';
import { useFields } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  FormDialog,
  List,
  Loaded,
  Row,
  Section,
  Segments,
  useDialog,
} from '#platform/browser/ui';
import { type HomeGroupOverview, LONGEST, type SharedClass } from '../domain';
import { api, classApi } from './api';
import { classChoices } from './choices';

const WAYS = ['create', 'attach'] as const;

export function AddClassDialog({ homeGroupId, onClose }: { homeGroupId: string; onClose(): void }): ReactNode {
  const { t } = useTranslation('timetable');
  const listId = useId();
  const { values, set, bind } = useFields({ way: 'create', subject: '', teachers: [] as PickedPerson[], classId: '' });
  const courses = useQuery(classApi.query('GET /courses')).data?.courses.filter((course) => !course.archived);
  const unattached = useQuery(api.query('GET /timetable/unattached-classes'));

  function save(): Promise<unknown> {
    if (values.way === 'attach')
      return api.call('PUT /timetable/classes/:id', { params: { id: values.classId }, body: { homeGroupId } });

    const body = { subject: values.subject, teacherIds: values.teachers.map(({ id }) => id) };

    return api.call('POST /home-groups/:id/classes', { params: { id: homeGroupId }, body });
  }

  return (
    <FormDialog title={t('classes.add')} onSubmit={save} onClose={onClose}>
      <Segments
        label={t('classes.add')}
        options={WAYS.map((value) => ({ value, label: t(`classes.${value}`) }))}
        value={values.way}
        onChoose={(way) => set({ way })}
      />
      {values.way === 'create' ? (
        <>
          <TextInput
            label={t('classes.subject')}
            required
            maxLength={LONGEST.subject}
            list={listId}
            autoComplete="off"
            data-autofocus
            {...bind('subject')}
          />
          <datalist id={listId}>
            {courses?.map(({ id, name }) => (
              <option key={id} value={name} />
            ))}
          </datalist>
          <PeoplePicker
            label={t('classes.teachers')}
            having="teacher"
            value={values.teachers}
            onChange={(teachers) => set({ teachers })}
          />
        </>
      ) : (
        <Loaded query={unattached}>
          {({ classes }) => (
            <NativeSelect
              label={t('classes.one')}
              description={t('classes.attachHint')}
              required
              data={classChoices(classes, t('classes.choose'))}
              {...bind('classId')}
            />
          )}
        </Loaded>
      )}
    </FormDialog>
  );
}

export function ClassesSection({ group, canEdit }: { group: HomeGroupOverview; canEdit: boolean }): ReactNode {
  const { t } = useTranslation('timetable');
  const [dialog, open] = useDialog();

  const add = (): void => open((close) => <AddClassDialog homeGroupId={group.id} onClose={close} />);
  const detach = ({ id, name }: SharedClass): void =>
    open((close) => (
      <FormDialog
        title={name}
        submitLabel={t('classes.detach')}
        onSubmit={() => api.call('DELETE /timetable/classes/:id', { params: { id } })}
        onClose={close}
      >
        <Text>{t('classes.detachText')}</Text>
      </FormDialog>
    ));

  return (
    <Section
      title={t('classes.title')}
      hint={t('classes.hint')}
      action={canEdit && <AddButton short variant="default" label={t('classes.add')} onClick={add} />}
    >
      <List empty={t('classes.none')}>
        {group.classes.map((one) => (
          <Row
            key={one.id}
            title={one.subject}
            detail={dotted(
              one.code,
              one.teachers.map(({ name }) => name).join(', '),
              t('grid.count', { count: group.slots.filter(({ classId }) => classId === one.id).length }),
            )}
            link={one.canManage ? { to: '/classes/$classId', params: { classId: one.id } } : undefined}
            after={
              canEdit && (
                <ActionMenu
                  name={one.subject}
                  actions={[{ label: t('classes.detach'), icon: IconUnlink, run: () => detach(one) }]}
                />
              )
            }
          />
        ))}
      </List>
      {dialog}
    </Section>
  );
}
