import { Button, Text } from '@mantine/core';
import { IconAlertTriangle, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Reason } from '#core/problem';
import { FileList } from '#features/files/browser';
import { useReportAction } from '#features/moderation/browser';
import { useViewer } from '#platform/browser/state';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import { ActionMenu, FormDialog, Notice, type OpenDialog, Prose } from '#platform/browser/ui';
import type { Message } from '../domain';
import { api } from './api';
import styles from './chat.module.css';

export function Bubbles({
  messages,
  showsNames,
  open,
}: {
  messages: Message[];
  showsNames: boolean;
  open: OpenDialog;
}): ReactNode {
  const { t } = useTranslation(['chat', 'common']);
  const [viewer, formats, report] = [useViewer(), useFormats(), useReportAction(open)];

  function confirmTakingBack(id: string): void {
    open((close) => (
      <FormDialog
        title={t('takeBack')}
        submitLabel={t('takeBack')}
        onSubmit={() => api.call('DELETE /messages/:id', { params: { id } })}
        onClose={close}
      >
        <Text>{t('takeBackText')}</Text>
      </FormDialog>
    ));
  }

  return messages.map(({ id, author, text, files, sentAt, isRemoved }) => {
    const isOwn = author.id === viewer.id;
    const action = isOwn
      ? { label: t('takeBack'), icon: IconTrash, run: () => confirmTakingBack(id) }
      : report('message', id);

    return (
      <div key={id} className={styles.message} data-own={isOwn}>
        <div className={styles.bubble}>
          {showsNames && !isOwn && <strong>{author.name}</strong>}
          <Prose>{text}</Prose>
          <FileList files={files} />
          <small>{dotted(isRemoved && t('isRemoved'), formats.moment(sentAt, viewer.site.zone))}</small>
        </div>
        <ActionMenu name={t('messageBy', author)} actions={[!isRemoved && action]} />
      </div>
    );
  });
}

export function UnsentBubble({
  text,
  refusal,
  onDiscard,
}: {
  text: string;
  refusal?: Reason;
  onDiscard(): void;
}): ReactNode {
  const { t } = useTranslation('chat');

  return (
    <div className={styles.message} data-own>
      <div className={styles.bubble}>
        <Prose>{text}</Prose>
        {refusal ? (
          <Notice
            tone="red"
            icon={IconAlertTriangle}
            action={
              <Button variant="default" onClick={onDiscard}>
                {t('discard')}
              </Button>
            }
          >
            {reasonText(refusal)}
          </Notice>
        ) : (
          <small>{t('waiting')}</small>
        )}
      </div>
    </div>
  );
}
