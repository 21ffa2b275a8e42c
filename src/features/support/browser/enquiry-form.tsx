import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_TEXT_LENGTH } from '#features/notifications/domain';
import { useFields } from '#platform/browser/state';
import { Card, Form, Segments } from '#platform/browser/ui';
import { ENQUIRY_KINDS, type EnquiryDetails } from '../domain';

export function EnquiryForm({
  send,
  children,
}: {
  send(details: EnquiryDetails): Promise<unknown>;
  children?: ReactNode;
}): ReactNode {
  const { t } = useTranslation('support');
  const { values, set, bind } = useFields<EnquiryDetails>({ kind: 'problem', text: '' });
  const kinds = ENQUIRY_KINDS.map((value) => ({ value, label: t(`write.${value}`) }));

  return (
    <Card>
      <Form submitLabel={t('send')} onSubmit={() => send(values)} onDone={() => set({ text: '' })}>
        <Segments label={t('about')} options={kinds} value={values.kind} onChoose={(kind) => set({ kind })} />
        {children}
        <Textarea label={t(`prompt.${values.kind}`)} required rows={5} maxLength={MAX_TEXT_LENGTH} {...bind('text')} />
      </Form>
    </Card>
  );
}
