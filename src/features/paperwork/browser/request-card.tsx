import { Button, Checkbox, Text, Textarea, Title } from '@mantine/core';
import { IconFileTypePdf, IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { money } from '#features/fees/browser';
import { useArea, useFields, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, FormDialog, Notice, Prose, saveFile, Toolbar, useCommand, useDialog } from '#platform/browser/ui';
import type { DocumentRequest, RequestState } from '../domain';
import { api } from './api';
import styles from './paperwork.module.css';

type Move = Exclude<RequestState, 'finance'>;

function StepDialog({ id, state, onClose }: { id: string; state: Move; onClose(): void }): ReactNode {
  const { t } = useTranslation('paperwork');
  const hasFees = useArea('fees');
  const { values, set, bind } = useFields({ state, comment: '', isPaid: false });

  return (
    <FormDialog
      title={t(`moves.${state}`)}
      submitLabel={t(`moves.${state}`)}
      onSubmit={() => api.call('POST /document-requests/:id/steps', { params: { id }, body: values })}
      onClose={onClose}
    >
      {state === 'registrar' && hasFees && (
        <Checkbox
          label={t('isPaid')}
          description={t('isPaidHint')}
          checked={values.isPaid}
          onChange={() => set({ isPaid: !values.isPaid })}
        />
      )}
      <Textarea label={t('comment')} required={state === 'declined'} rows={2} maxLength={1000} {...bind('comment')} />
    </FormDialog>
  );
}

export function RequestCard({ request, currency }: { request: DocumentRequest; currency: string }): ReactNode {
  const { t } = useTranslation('paperwork');
  const [viewer, formats, run] = [useViewer(), useFormats(), useCommand()];
  const [dialog, open] = useDialog();
  const { id, person, name, copies, fee, note, question, details, steps, next, hasFile } = request;

  return (
    <Card>
      <div>
        <Title order={3}>{name}</Title>
        <Text size="sm" c="dimmed">
          {dotted(
            person.id !== viewer.id && dotted(person.name, person.externalId),
            t('copyCount', { count: copies }),
            fee > 0 && money(fee, currency),
          )}
        </Text>
      </div>
      <Prose>{note}</Prose>
      {details && (
        <Notice tone="grey" icon={IconLock}>
          {dotted(question, details)}
        </Notice>
      )}
      <ol className={styles.timeline}>
        {steps.map(({ state, at, by, comment }) => (
          <li key={state}>
            <strong>{t(`states.${state}`)}</strong> {comment}
            <small>{dotted(formats.moment(at, viewer.site.zone), by)}</small>
          </li>
        ))}
      </ol>
      <Toolbar>
        {(next as Move[]).map((state) => (
          <Button
            key={state}
            variant={state === 'declined' || state === 'withdrawn' ? 'default' : 'filled'}
            onClick={() => open((close) => <StepDialog id={id} state={state} onClose={close} />)}
          >
            {t(`moves.${state}`)}
          </Button>
        ))}
        {hasFile && (
          <Button
            variant="default"
            leftSection={<IconFileTypePdf size={18} aria-hidden />}
            onClick={() => run(() => api.call('GET /document-requests/:id/file', { params: { id } }).then(saveFile))}
          >
            {t('download')}
          </Button>
        )}
      </Toolbar>
      {dialog}
    </Card>
  );
}
