import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { AddButton, useDialog } from '#platform/browser/ui';
import { EventDialog } from './event-dialog';

export function NewEventButton(): ReactNode {
  const { t } = useTranslation('events');
  const [dialog, open] = useDialog();

  return (
    <>
      <AddButton label={t('new')} onClick={() => open((close) => <EventDialog onClose={close} />)} />
      {dialog}
    </>
  );
}
