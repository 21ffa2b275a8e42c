import { TextInput } from '@mantine/core';
import { IconBan, IconList, IconPrinter, IconRefresh } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import { listedIn } from '#core/text';
import { useFields } from '#platform/browser/state';
import { currentLanguage, dotted } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  FormDialog,
  List,
  Row,
  Section,
  SuggestInput,
  saveFile,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import { type Batch, MAX_BATCH_PASSES, type PrintOptions, type Programme } from '../domain';
import { api } from './api';

function print(id: string, form: PrintOptions['form'], serial?: number): Promise<void> {
  return api
    .call('GET /batches/:id/print', { params: { id }, query: { form, serial, language: currentLanguage() } })
    .then(saveFile);
}

function IssueDialog({ programme: { id, batches }, onClose }: { programme: Programme; onClose(): void }): ReactNode {
  const { t } = useTranslation('programmes');
  const { values, bind } = useFields({ school: '', category: '', size: '30' });
  const run = useCommand();

  async function issue(): Promise<void> {
    const batch = await api.call('POST /programmes/:id/batches', {
      params: { id },
      body: { ...values, size: Number(values.size) },
    });

    // Apart from the form, so that trying again after a failed download issues no second batch.
    run(() => print(batch.id, 'passes'));
  }

  return (
    <FormDialog title={t('batches.issue')} submitLabel={t('batches.issueAndPrint')} onSubmit={issue} onClose={onClose}>
      <SuggestInput
        label={t('batches.school')}
        suggestions={unique(batches.map(({ school }) => school))}
        required
        maxLength={120}
        {...bind('school')}
      />
      <TextInput
        label={t('batches.category')}
        description={t('batches.categoryHint')}
        maxLength={60}
        {...bind('category')}
      />
      <TextInput type="number" label={t('batches.size')} required min={1} max={MAX_BATCH_PASSES} {...bind('size')} />
    </FormDialog>
  );
}

function ReprintDialog({ batch: { id, firstSerial, size }, onClose }: { batch: Batch; onClose(): void }): ReactNode {
  const { t } = useTranslation('programmes');
  const { values, bind } = useFields({ serial: '' });

  return (
    <FormDialog
      title={t('batches.reprint')}
      submitLabel={t('batches.print')}
      onSubmit={() => print(id, 'passes', Number(values.serial))}
      onClose={onClose}
    >
      <TextInput
        type="number"
        label={t('batches.serial')}
        description={t('batches.reprintHint')}
        required
        min={firstSerial}
        max={firstSerial + size - 1}
        {...bind('serial')}
      />
    </FormDialog>
  );
}

function BlockDialog({ batch: { id, blocked }, onClose }: { batch: Batch; onClose(): void }): ReactNode {
  const { t } = useTranslation('programmes');
  const { values, bind } = useFields({ serials: blocked.join(', ') });

  return (
    <FormDialog
      title={t('batches.block')}
      onSubmit={() =>
        api.call('PUT /batches/:id/blocked', {
          params: { id },
          body: { serials: listedIn(values.serials).map(Number) },
        })
      }
      onClose={onClose}
    >
      <TextInput
        label={t('batches.blockedSerials')}
        description={t('batches.blockHint')}
        pattern="[\d\s,]*"
        {...bind('serials')}
      />
    </FormDialog>
  );
}

export function BatchesSection({ programme }: { programme: Programme }): ReactNode {
  const { t } = useTranslation('programmes');
  const run = useCommand();
  const [dialog, open] = useDialog();
  const add = programme.canManage && (
    <AddButton
      short
      variant="light"
      label={t('batches.issue')}
      onClick={() => open((close) => <IssueDialog programme={programme} onClose={close} />)}
    />
  );

  const menuOf = (batch: Batch): ReactNode => (
    <ActionMenu
      name={batch.school}
      actions={[
        { label: t('batches.printAll'), icon: IconPrinter, run: () => run(() => print(batch.id, 'passes')) },
        { label: t('batches.printList'), icon: IconList, run: () => run(() => print(batch.id, 'list')) },
        {
          label: t('batches.reprint'),
          icon: IconRefresh,
          run: () => open((close) => <ReprintDialog batch={batch} onClose={close} />),
        },
        {
          label: t('batches.block'),
          icon: IconBan,
          run: () => open((close) => <BlockDialog batch={batch} onClose={close} />),
        },
      ]}
    />
  );

  return (
    <Section title={t('batches.title')} hint={t('batches.hint')} action={add}>
      <List empty={t('batches.none')}>
        {programme.batches.map((batch) => (
          <Row
            key={batch.id}
            title={dotted(batch.school, batch.category)}
            detail={dotted(
              t('batches.serials', { first: batch.firstSerial, last: batch.firstSerial + batch.size - 1 }),
              t('batches.used', { count: batch.used }),
              batch.blocked.length > 0 && t('batches.blocked', { count: batch.blocked.length }),
            )}
            after={programme.canManage && menuOf(batch)}
          />
        ))}
      </List>
      {dialog}
    </Section>
  );
}
