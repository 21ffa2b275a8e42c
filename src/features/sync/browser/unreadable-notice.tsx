import { Button } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import type { Session } from '#features/sessions/domain';
import { dotted, useFormats } from '#platform/browser/text';
import { FormDialog, Notice, toastError, useDialog } from '#platform/browser/ui';
import { localStore, syncNow, useLocal } from './current-device';
import type { LocalStore } from './local-store';
import { dropUnreadable, readLoss } from './unreadable';

interface NamedLoss {
  ids: string[];
  sessions: (Session & { className?: string })[];
}

async function readNamedLoss(store: LocalStore): Promise<NamedLoss> {
  const { ids, sessionIds } = await readLoss(store);
  const sessions = (await store.sessions.bulkGet(sessionIds)).flatMap((session) => session ?? []);
  const classes = await store.classes.bulkGet(sessions.map(({ classId }) => classId));

  return { ids, sessions: sessions.map((session, index) => ({ ...session, className: classes[index]?.name })) };
}

/** Has the device fetch again what it can, and says which rolls lost the rest. */
export default function UnreadableNotice(): ReactNode {
  const { t } = useTranslation('this-device');
  const formats = useFormats();
  const [dialog, open] = useDialog();
  const loss = useLocal(readNamedLoss);

  useEffect(() => void dropUnreadable(localStore()).then(syncNow, toastError), []);
  if (!loss?.ids.length) return null;

  const discard = (): void =>
    open((close) => (
      <FormDialog
        title={t('unreadable.discard')}
        submitLabel={t('unreadable.discard')}
        onSubmit={() => localStore().entries.bulkDelete(loss.ids)}
        onClose={close}
      >
        {t('unreadable.cause')}
      </FormDialog>
    ));

  const action = (
    <Button variant="default" onClick={discard}>
      {t('unreadable.discard')}
    </Button>
  );

  return (
    <Notice tone="red" icon={IconAlertTriangle} action={action}>
      {t('unreadable.text', { count: loss.ids.length })}
      {loss.sessions.map(({ id, className, startsAt, zone }) => (
        <div key={id}>
          <strong>{dotted(className, formats.moment(startsAt, zone))}</strong>
        </div>
      ))}
      {dialog}
    </Notice>
  );
}
