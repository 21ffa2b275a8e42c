import { Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { addDays } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { FilePicker, useUploads } from '#features/files/browser';
import { useArea, useFields, useToday, useViewer } from '#platform/browser/state';
import { Columns, FormDialog, MomentInput } from '#platform/browser/ui';
import type { Assignment } from '../domain';
import { api } from './api';

export function AssignmentDialog({
  classId,
  assignment,
  onClose,
}: {
  classId: string;
  assignment?: Assignment;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation(['assignments', 'common']);
  const [{ zone }, today, hasGrades] = [useViewer().site, useToday(), useArea('grades')];
  const { values, set, bind } = useFields({
    name: assignment?.name ?? '',
    text: assignment?.text ?? '',
    dueAt: assignment?.dueAt ?? instantAt(addDays(today, 7), '23:59', zone),
    maximum: String(assignment?.maximum ?? 10),
    weight: String(assignment?.weight ?? 10),
  });
  const uploads = useUploads(assignment?.files);
  const body = { ...values, maximum: Number(values.maximum), weight: Number(values.weight), fileIds: uploads.fileIds };

  function save(): Promise<unknown> {
    if (!assignment) return api.call('POST /classes/:id/assignments', { params: { id: classId }, body });

    return api.call('PUT /assignments/:id', {
      params: { id: assignment.id },
      body: { ...body, version: assignment.version },
    });
  }

  return (
    <FormDialog
      title={t(assignment ? 'common:edit' : 'add')}
      disabled={uploads.isBusy}
      onSubmit={save}
      onClose={onClose}
    >
      <TextInput label={t('common:name')} required maxLength={120} data-autofocus {...bind('name')} />
      <Textarea label={t('instructions')} rows={4} maxLength={10_000} {...bind('text')} />
      <MomentInput label={t('due')} value={values.dueAt} onChange={(dueAt) => set({ dueAt })} />
      <Columns min={140}>
        <TextInput type="number" label={t('maximum')} required min={0.01} step={0.01} {...bind('maximum')} />
        {hasGrades && <TextInput type="number" label={t('weight')} required min={0} step={0.01} {...bind('weight')} />}
      </Columns>
      <FilePicker uploads={uploads} />
    </FormDialog>
  );
}
