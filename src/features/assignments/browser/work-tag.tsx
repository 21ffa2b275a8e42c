import { IconCheck, IconChecks, IconClock, IconClockExclamation, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useNow } from '#features/sync/browser';
import { dotted } from '#platform/browser/text';
import { Tag } from '#platform/browser/ui';

interface Progress {
  isHandedIn: boolean;
  isLate: boolean;
  isReturned: boolean;
}

export function progressOf({
  submittedAt,
  markedAt,
  isLate,
}: {
  submittedAt: string | null;
  markedAt: string | null;
  isLate: boolean;
}): Progress {
  return { isHandedIn: submittedAt !== null, isLate, isReturned: markedAt !== null && markedAt >= (submittedAt ?? '') };
}

export function WorkTag({ dueAt, isHandedIn, isLate, isReturned }: Progress & { dueAt: string }): ReactNode {
  const { t } = useTranslation('assignments');
  const isOverdue = useNow() > dueAt;

  if (isReturned)
    return (
      <Tag tone="blue" icon={IconChecks}>
        {dotted(t('returned'), isLate && t('late'))}
      </Tag>
    );
  if (isLate)
    return (
      <Tag tone="orange" icon={IconClockExclamation}>
        {t('handedInLate')}
      </Tag>
    );
  if (isHandedIn)
    return (
      <Tag tone="green" icon={IconCheck}>
        {t('handedIn')}
      </Tag>
    );

  return isOverdue ? (
    <Tag tone="red" icon={IconX}>
      {t('missing')}
    </Tag>
  ) : (
    <Tag icon={IconClock}>{t('pending')}</Tag>
  );
}
