import { ActionIcon, Group, Textarea } from '@mantine/core';
import { IconSend } from '@tabler/icons-react';
import type { SyntheticEvent } from 'react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { v4 as randomId } from 'uuid';
import { AttachButton, UploadList, useUploads } from '#features/files/browser';
import { toastError } from '#platform/browser/ui';
import { MESSAGE_LENGTH, type Outgoing } from '../domain';
import styles from './chat.module.css';

export function Composer({ onSend }: { onSend(message: Outgoing): Promise<unknown> }): ReactNode {
  const { t } = useTranslation('chat');
  const [text, setText] = useState('');
  const uploads = useUploads();
  const isReady = !uploads.isBusy && (text.trim() !== '' || uploads.fileIds.length > 0);

  function send(event: SyntheticEvent): void {
    event.preventDefault();
    if (!isReady) return;

    setText('');
    onSend({ key: randomId(), text, fileIds: uploads.fileIds }).then(uploads.clear, (error) => {
      setText(text);
      toastError(error);
    });
  }

  /** On a phone, Enter is the only way to a new line. */
  function sendOnEnter(event: KeyboardEvent): void {
    if (
      event.key === 'Enter' &&
      !event.shiftKey &&
      !event.nativeEvent.isComposing &&
      matchMedia('(pointer: fine)').matches
    )
      send(event);
  }

  return (
    <form className={styles.composer} onSubmit={send}>
      <UploadList uploads={uploads} />
      <Group gap={4} wrap="nowrap" align="flex-end">
        <AttachButton uploads={uploads} isBare />
        <Textarea
          flex={1}
          rows={1}
          aria-label={t('message')}
          placeholder={t('message')}
          maxLength={MESSAGE_LENGTH}
          value={text}
          onChange={(event) => setText(event.currentTarget.value)}
          onKeyDown={sendOnEnter}
        />
        <ActionIcon type="submit" aria-label={t('send')} disabled={!isReady}>
          <IconSend size={22} aria-hidden />
        </ActionIcon>
      </Group>
    </form>
  );
}
