import { Button, Text, TextInput } from '@mantine/core';
import { IconLock, IconLockOpen } from '@tabler/icons-react';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { type Instant, minutesBetween } from '#core/time';
import { MAX_NOTE_LENGTH } from '#features/marks/domain';
import { useNow } from '#features/sync/browser';
import { useFields, useSignal, useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { FormDialog, Notice, useDialog } from '#platform/browser/ui';
import { givenReason, useEditTime } from './edit-time';
import type { Lesson } from './read-roll';

function Countdown({ until, zone }: { until: Instant; zone: string }): ReactNode {
  const { t } = useTranslation('roll');
  const formats = useFormats();
  const seconds = Math.max(0, Math.floor(minutesBetween(useNow(1000), until) * 60));
  const clock = new Date(seconds * 1000).toISOString().slice(11, 19);

  // A timer isn't read out at every tick, as a notice would be.
  return (
    <Text role="timer" size="sm" c="dimmed">
      {seconds < 24 * 60 * 60 ? t('time.left', { clock }) : t('time.until', { moment: formats.moment(until, zone) })}
    </Text>
  );
}

function ReasonDialog({ sessionId, onClose }: { sessionId: string; onClose(): void }): ReactNode {
  const { t } = useTranslation('roll');
  const { values, bind } = useFields({ text: '' });
  const text = values.text.trim();

  return (
    <FormDialog
      title={t('time.change')}
      submitLabel={t('time.unlock')}
      disabled={!text}
      onSubmit={async () => givenReason.set({ sessionId, text })}
      onClose={onClose}
    >
      <TextInput
        label={t('time.reason')}
        description={t('time.reasonHint')}
        required
        maxLength={MAX_NOTE_LENGTH}
        data-autofocus
        {...bind('text')}
      />
    </FormDialog>
  );
}

export function EditTimeNotice({ lesson }: { lesson: Lesson }): ReactNode {
  const { t } = useTranslation('roll');
  const { id, zone } = lesson.session;
  const { until, isOver, isLocked } = useEditTime(lesson);
  const mayUnlock = isSupervisor(useViewer());
  const reason = useSignal(givenReason);
  const [dialog, open] = useDialog();

  useEffect(() => () => givenReason.set(null), []);

  if (lesson.session.publishedAt)
    return (
      <Notice tone="yellow" icon={IconLock}>
        {t('time.published')}
      </Notice>
    );
  if (!until) return null;
  if (!isOver) return <Countdown until={until} zone={zone} />;

  const action = mayUnlock && isLocked && (
    <Button variant="default" onClick={() => open((close) => <ReasonDialog sessionId={id} onClose={close} />)}>
      {t('time.change')}
    </Button>
  );

  return (
    <Notice tone="yellow" icon={isLocked ? IconLock : IconLockOpen} action={action}>
      {isLocked ? t('time.over') : t('time.because', { text: reason?.text })}
      {dialog}
    </Notice>
  );
}
