import { TextInput } from '@mantine/core';
import { IconArrowBackUp, IconCheck, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { ActionMenu, FormDialog, Row, Tag, useCommand, useDialog } from '#platform/browser/ui';
import type { FeeLine } from '../domain';
import { api } from './api';
import { money } from './words';

function ReverseDialog({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const { t } = useTranslation('fees');
  const { values: body, bind } = useFields({ reason: '' });

  return (
    <FormDialog
      title={t('reverse')}
      submitLabel={t('reverse')}
      onSubmit={() => api.call('POST /fee-lines/:id/reverse', { params: { id }, body })}
      onClose={onClose}
    >
      <TextInput label={t('reason')} description={t('reverseHint')} required maxLength={200} {...bind('reason')} />
    </FormDialog>
  );
}

interface LineRowProps {
  line: FeeLine;
  currency: string;
  /** In the queue, which has several students and only lines that wait. */
  name?: string;
  isReversed?: boolean;
  isOffice: boolean;
}

export function LineRow({ line, currency, name, isReversed, isOffice }: LineRowProps): ReactNode {
  const { t } = useTranslation('fees');
  const [formats, run] = [useFormats(), useCommand()];
  const [dialog, open] = useDialog();
  const { id, kind, amount, day, description, reference, state, reversesId, recordedBy, decidedBy } = line;
  const what = t(reversesId ? `reversals.${kind}` : `kinds.${kind}`);
  const title = name ?? (description || what);
  const counts = state === 'approved' && !isReversed && !reversesId;
  const decide = (approved: boolean) => (): void =>
    run(() => api.call('POST /fee-decisions', { body: { ids: [id], approved } }));

  const actions = [
    state === 'pending' && { label: t('approve'), icon: IconCheck, run: decide(true) },
    state === 'pending' && { label: t('reject'), icon: IconX, run: decide(false) },
    counts && {
      label: t('reverse'),
      icon: IconArrowBackUp,
      run: () => open((close) => <ReverseDialog id={id} onClose={close} />),
    },
  ];

  return (
    <Row
      title={title}
      detail={dotted(
        title !== what && what,
        name && description,
        formats.day(day),
        reference,
        !name && state !== 'approved' && t(`states.${state}`),
        isReversed && t('states.reversed'),
        isOffice && t('by', { name: decidedBy ?? recordedBy }),
      )}
      tag={
        <Tag tone={counts && kind === 'payment' ? 'green' : (state === 'pending' && 'yellow') || 'grey'}>
          {money(reversesId ? -amount : amount, currency)}
        </Tag>
      }
      after={
        isOffice && (
          <>
            <ActionMenu name={title} actions={actions} />
            {dialog}
          </>
        )
      }
    />
  );
}
