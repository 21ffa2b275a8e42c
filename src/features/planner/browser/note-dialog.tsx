import { ActionIcon, Button, FileButton, Group, Text, Textarea, TextInput } from '@mantine/core';
import { IconCamera, IconTrash } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { asBase64, useBlobUrl } from '#features/files/browser';
import { deviceNow, useLocal } from '#features/sync/browser';
import { fitPicture } from '#platform/browser/hardware';
import { useFields, useViewer } from '#platform/browser/state';
import { reasonText, useFormats } from '#platform/browser/text';
import { Columns, ErrorNotice, FormDialog, Notice, Toolbar } from '#platform/browser/ui';
import { PLANNER_LIMITS, plannerProblem } from '../domain';
import { CourseSelect, DeleteButton } from './item-controls';
import { saveItems, useItems } from './planner';
import styles from './planner.module.css';
import { Recorder } from './recorder';
import { changed, type LocalItem, newItem } from './store';

function Attachment({ item, bytes, onRemove }: { item: LocalItem; bytes?: string; onRemove(): void }): ReactNode {
  const { t } = useTranslation('planner');
  const kept = useLocal(({ plannerFiles }) => plannerFiles.get(item.id), [item.id]);
  const url = useBlobUrl(bytes ?? kept?.bytes);
  const label = t(`kinds.${item.kind}`);

  return (
    <>
      <Group wrap="nowrap" gap={4} justify="space-between">
        {!url && <Text c="dimmed">{t('notHereYet', { label })}</Text>}
        {url && item.kind === 'photo' && <img className={styles.media} src={url} alt={label} />}
        {/* biome-ignore lint/a11y/useMediaCaption: it is the listener's own voice */}
        {url && item.kind === 'recording' && <audio className={styles.media} src={url} controls aria-label={label} />}
        <ActionIcon aria-label={t('removePart', { label })} onClick={onRemove}>
          <IconTrash size={20} aria-hidden />
        </ActionIcon>
      </Group>
      {item.refusal && <Notice tone="yellow">{reasonText(item.refusal)}</Notice>}
    </>
  );
}

export function NoteDialog({
  note,
  asksForPhoto,
  onClose,
}: {
  note?: LocalItem;
  asksForPhoto?: boolean;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('planner');
  const [shown] = useState(() => note ?? newItem('note'));
  const { values, bind } = useFields({ title: shown.title, text: shown.text, parentId: shown.parentId ?? '' });
  const [added, setAdded] = useState<{ item: LocalItem; bytes: string }[]>([]);
  const [removedIds, setRemovedIds] = useState<string[]>([]);
  const [isRecording, setRecording] = useState(false);
  const [formats, { zone }, photoButton] = [useFormats(), useViewer().site, useRef<HTMLButtonElement>(null)];
  const stored = (useItems() ?? []).filter(
    ({ id, parentId }) => parentId === shown.id && !added.some(({ item }) => item.id === id),
  );

  const attach = useMutation({
    async mutationFn({ kind, blob }: { kind: 'photo' | 'recording'; blob: Blob }) {
      const fitted = kind === 'photo' ? await fitPicture(blob) : blob;
      if (!fitted) throw plannerProblem('not-a-photo');

      const part = {
        item: changed(newItem(kind), { parentId: shown.id, title: deviceNow() }),
        bytes: await asBase64(fitted),
      };
      setAdded((before) => [...before, part]);
    },
  });

  function save(): Promise<void> {
    const words = {
      ...values,
      parentId: values.parentId || null,
      title: values.title || formats.moment(deviceNow(), zone),
    };
    const isEdited =
      !note ||
      shown.isCopy ||
      words.title !== shown.title ||
      words.text !== shown.text ||
      words.parentId !== shown.parentId;
    const fresh = added.filter(({ item }) => !removedIds.includes(item.id));
    const removed = stored
      .filter(({ id }) => removedIds.includes(id))
      .map((item) => changed(item, { isDeleted: true }));

    return saveItems(
      [
        ...(isEdited ? [changed(shown, { ...words, isCopy: false })] : []),
        ...fresh.map(({ item }) => item),
        ...removed,
      ],
      Object.fromEntries(fresh.map(({ item, bytes }) => [item.id, bytes])),
    );
  }

  useEffect(() => void (asksForPhoto && photoButton.current?.click()), [asksForPhoto, photoButton]);

  return (
    <FormDialog
      title={t('kinds.note')}
      size="lg"
      disabled={isRecording || attach.isPending}
      onSubmit={save}
      onClose={onClose}
    >
      <Columns min={200}>
        <TextInput label={t('heading')} maxLength={200} data-autofocus {...bind('title')} />
        <CourseSelect {...bind('parentId')} />
      </Columns>
      <Textarea label={t('text')} rows={6} maxLength={PLANNER_LIMITS.characters} {...bind('text')} />
      {[...stored.sort((a, b) => a.title.localeCompare(b.title)).map((item) => ({ item })), ...added]
        .filter(({ item }) => !removedIds.includes(item.id))
        .map((part) => (
          <Attachment key={part.item.id} {...part} onRemove={() => setRemovedIds([...removedIds, part.item.id])} />
        ))}
      <ErrorNotice error={attach.error} />
      <Toolbar>
        <FileButton
          accept="image/*"
          inputProps={{ 'aria-label': t('addPhoto') }}
          onChange={(blob) => blob && attach.mutate({ kind: 'photo', blob })}
        >
          {(props) => (
            <Button {...props} ref={photoButton} variant="default" leftSection={<IconCamera size={18} aria-hidden />}>
              {t('addPhoto')}
            </Button>
          )}
        </FileButton>
        <Recorder onBusy={setRecording} onRecorded={(blob) => attach.mutate({ kind: 'recording', blob })} />
        {note && <DeleteButton item={note} onDone={onClose} />}
      </Toolbar>
    </FormDialog>
  );
}
