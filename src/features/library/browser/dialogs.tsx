import { NativeSelect, Text, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import { FilePicker, useUploads } from '#features/files/browser';
import { type Fields, useFields, useViewer } from '#platform/browser/state';
import { Columns, FormDialog, SuggestInput, toast, useCommand } from '#platform/browser/ui';
import { MATERIAL_TYPES, type Material, type MaterialChange, type MaterialDetails, MOST_AT_ONCE } from '../domain';
import { api } from './api';

type Placing = Record<'field' | 'subject' | 'type', string>;

/** Where it is optional, an empty field leaves each material's own value. */
function PlaceFields({
  values,
  bind,
  isOptional,
}: Pick<Fields<Placing>, 'values' | 'bind'> & { isOptional?: boolean }): ReactNode {
  const { t } = useTranslation('library');
  const shelves = useQuery(api.query('GET /shelves')).data?.shelves ?? [];
  const common = { required: !isOptional, maxLength: 80, placeholder: isOptional ? t('unchanged') : undefined };
  const types = MATERIAL_TYPES.map((value) => ({ value, label: t(`types.${value}`) }));

  return (
    <Columns min={160}>
      <SuggestInput
        {...common}
        label={t('field')}
        suggestions={unique(shelves.map(({ field }) => field))}
        {...bind('field')}
      />
      <SuggestInput
        {...common}
        label={t('subject')}
        suggestions={shelves.filter(({ field }) => field === values.field).map(({ subject }) => subject)}
        {...bind('subject')}
      />
      <NativeSelect
        label={t('type')}
        data={isOptional ? [{ value: '', label: t('unchanged') }, ...types] : types}
        {...bind('type')}
      />
    </Columns>
  );
}

export function AddDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('library');
  const { values, set, bind } = useFields({
    field: '',
    subject: '',
    type: 'notes' as Material['type'],
    description: '',
    titles: {} as Record<string, string>,
  });
  const [uploads, run] = [useUploads([], MOST_AT_ONCE), useCommand()];
  const files = uploads.items.map((item) => ({
    ...item,
    title: values.titles[item.key] ?? item.name.replace(/(.)\.\w+$/, '$1').replaceAll('_', ' '),
  }));

  async function add(): Promise<void> {
    const { titles: _titles, ...shared } = values;
    const materials: MaterialDetails[] = files.map(({ id = '', title }) => ({ ...shared, title, fileId: id }));
    const { ids } = await api.call('POST /materials', { body: { materials } });

    toast(t('added', { count: ids.length }), () =>
      run(() => api.call('POST /material-removals', { body: { ids, removed: true } })),
    );
  }

  return (
    <FormDialog
      title={t('add')}
      size="lg"
      disabled={uploads.isBusy || files.length === 0}
      onSubmit={add}
      onClose={onClose}
    >
      <Text size="sm" c="dimmed">
        {t('addHint')}
      </Text>
      <FilePicker uploads={uploads} />
      {files.map(({ key, name, title }) => (
        <TextInput
          key={key}
          label={t('titleOf', { name })}
          required
          maxLength={200}
          value={title}
          onChange={(event) => set({ titles: { ...values.titles, [key]: event.currentTarget.value } })}
        />
      ))}
      <PlaceFields values={values} bind={bind} />
      <Textarea label={t('description')} rows={2} maxLength={2000} {...bind('description')} />
    </FormDialog>
  );
}

export function EditDialog({ materials, onClose }: { materials: Material[]; onClose(): void }): ReactNode {
  const { t } = useTranslation(['library', 'common']);
  const only = materials.length === 1 ? materials[0] : undefined;
  const { title = '', description = '', field = '', subject = '', type = '' } = only ?? {};
  const { values, bind } = useFields({ title, description, field, subject, type });
  const [uploads, run, viewer] = [useUploads(only?.file ? [only.file] : [], 1), useCommand(), useViewer()];
  const patch = (changes: MaterialChange[]): Promise<unknown> =>
    api.call('PATCH /materials', { body: { materials: changes } });

  async function save(): Promise<void> {
    const [fileId] = uploads.fileIds;
    const entries = Object.entries(values).filter(([, value]) => only || value);
    const isNewFile = fileId !== only?.file?.id;

    await patch(
      materials.map(({ id }) => ({ ...Object.fromEntries(entries), id, fileId: isNewFile ? fileId : undefined })),
    );

    const before = materials.map((material) => ({ ...material, fileId: isNewFile ? material.file?.id : undefined }));
    toast(t('common:saved'), () => run(() => patch(before)));
  }

  return (
    <FormDialog
      title={t('edit', { count: materials.length })}
      size="lg"
      disabled={uploads.isBusy}
      onSubmit={save}
      onClose={onClose}
    >
      {only && <TextInput label={t('heading')} required maxLength={200} data-autofocus {...bind('title')} />}
      <PlaceFields values={values} bind={bind} isOptional={!only} />
      {only && <Textarea label={t('description')} rows={2} maxLength={2000} {...bind('description')} />}
      {only?.author.id === viewer.id && <FilePicker uploads={uploads} />}
    </FormDialog>
  );
}

export function useRemoveMaterials(): (materials: Material[], then: () => unknown) => void {
  const { t } = useTranslation('library');
  const run = useCommand();

  return (materials, then) => {
    const setRemoved = (removed: boolean): Promise<unknown> =>
      api.call('POST /material-removals', { body: { ids: materials.map(({ id }) => id), removed } });

    run(
      () => setRemoved(true).then(then),
      t('removed', { count: materials.length }),
      () => setRemoved(false),
    );
  };
}
