import { NativeSelect, Text, Textarea, TextInput } from '@mantine/core';
import { IconFileText } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { LANGUAGE_NAMES, LANGUAGES } from '#core/languages';
import { money } from '#features/fees/browser';
import { useFields } from '#platform/browser/state';
import { currentLanguage } from '#platform/browser/text';
import { AddButton, Columns, EmptyState, FormDialog, Loaded, Page, Section, useDialog } from '#platform/browser/ui';
import type { DocumentType } from '../domain';
import { api } from './api';
import { RequestCard } from './request-card';

function AskDialog({
  types,
  currency,
  onClose,
}: {
  types: DocumentType[];
  currency: string;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('paperwork');
  const { values, bind } = useFields({
    typeId: types[0]?.id ?? '',
    copies: '1',
    note: '',
    details: '',
    language: currentLanguage(),
  });
  const { fee = 0, question, generates } = types.find(({ id }) => id === values.typeId) ?? {};
  const body = { ...values, copies: Number(values.copies), details: question ? values.details : '' };

  return (
    <FormDialog
      title={t('ask')}
      submitLabel={t('send')}
      onSubmit={() => api.call('POST /me/document-requests', { body })}
      onClose={onClose}
    >
      <NativeSelect
        label={t('document')}
        data={types.map(({ id, name }) => ({ value: id, label: name }))}
        {...bind('typeId')}
      />
      <Columns min={140}>
        <TextInput type="number" label={t('copies')} required min={1} max={20} {...bind('copies')} />
        {generates && (
          <NativeSelect
            label={t('language')}
            data={LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
            {...bind('language')}
          />
        )}
      </Columns>
      {question && (
        <Textarea
          label={question}
          description={t('onlyRegistrar')}
          required
          rows={2}
          maxLength={1000}
          {...bind('details')}
        />
      )}
      <Textarea label={t('note')} rows={2} maxLength={1000} {...bind('note')} />
      <Text fw={600}>{fee > 0 ? t('costs', { amount: money(fee * body.copies, currency) }) : t('free')}</Text>
    </FormDialog>
  );
}

export function DocumentsScreen(): ReactNode {
  const { t } = useTranslation(['paperwork', 'menus']);
  const { data } = useQuery(api.query('GET /document-types'));
  const types = data?.types.filter(({ isOffered }) => isOffered) ?? [];
  const offersNone = data && types.length === 0;
  const [dialog, open] = useDialog();

  return (
    <Page title={t('menus:requests')} back={{ to: '/studies' }} narrow>
      {data && types.length > 0 && (
        <AddButton
          label={t('ask')}
          onClick={() => open((close) => <AskDialog types={types} currency={data.currency} onClose={close} />)}
        />
      )}
      <Loaded query={useQuery(api.query('GET /me/document-requests'))}>
        {({ requests, currency }) =>
          requests.length === 0 ? (
            <EmptyState
              icon={IconFileText}
              title={t(offersNone ? 'noneOffered' : 'none')}
              text={t(offersNone ? 'noneOfferedHint' : 'noneHint')}
            />
          ) : (
            <Section title={t('own')}>
              {requests.map((request) => (
                <RequestCard key={request.id} request={request} currency={currency} />
              ))}
            </Section>
          )
        }
      </Loaded>
      {dialog}
    </Page>
  );
}
