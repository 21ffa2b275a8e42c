import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useOpenClass } from '#features/classes/browser';
import { toast } from '#platform/browser/ui';
import type { RosterOptions, RosterResult } from '../domain';
import { api } from './api';
import { PeopleListDialog } from './people-list-dialog';

interface ListDialogProps {
  classId: string;
  /** A further step, which counts as part of the import. */
  onImported?(result: RosterResult, options: RosterOptions): Promise<unknown>;
  onClose(): void;
}

export function ListDialog({ classId, onImported, onClose }: ListDialogProps): ReactNode {
  const { t } = useTranslation(['rosters', 'classes']);
  const params = { id: classId };

  async function submit(body: Blob, query: RosterOptions): Promise<void> {
    const result = await api.call('POST /classes/:id/roster', { params, query, body });

    await onImported?.(result, query);
    toast(t('imported', result));
  }

  return (
    <PeopleListDialog
      title={t('title')}
      hint={t('hint')}
      enrols
      preview={(body, query) => api.query('POST /classes/:id/roster/preview', { params, query, body })}
      onSubmit={submit}
      onClose={onClose}
    />
  );
}

/** Into the class whose page is open. */
export function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  return <ListDialog classId={useOpenClass().id} onClose={onClose} />;
}
