import { Button, NativeSelect, Text, TextInput, Title } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { DATE_ORDERS } from '#core/written-time';
import { useFields, useToday, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  Card,
  Columns,
  ErrorNotice,
  FormDialog,
  Loaded,
  Notice,
  PasswordField,
  Section,
  Toolbar,
  useDialog,
} from '#platform/browser/ui';
import { type IdentityService, readDocument, type ServiceDraft } from '../domain';
import { api } from './api';
import { TypeChoices } from './type-choices';
import { useDescribeParticipant } from './words';

const BLANK: IdentityService = {
  ...{ tokenUrl: '', clientId: '', scope: '', sendsSecretIn: 'header', lookupUrl: '', types: ['cedula'] },
  ...{ namePaths: '', sexPath: '', birthDatePath: '', categoryPath: '', dateOrder: 'day-first' },
  ...{ femaleValues: 'F, female, femenino', maleValues: 'M, male, masculino' },
};

const MAPPING = ['namePaths', 'birthDatePath', 'sexPath', 'categoryPath', 'femaleValues', 'maleValues'] as const;

function Trial({ service }: { service: ServiceDraft }): ReactNode {
  const { t } = useTranslation('participants');
  const describe = useDescribeParticipant();
  const [text, setText] = useState('');
  const document = readDocument(text, '', useToday());
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: (document: NonNullable<ReturnType<typeof readDocument>>) =>
      api.call('POST /identity-service/test', { body: { service, document } }),
  });

  return (
    <>
      <Toolbar>
        <TextInput
          flex="1 1 160px"
          label={t('service.tryNumber')}
          autoComplete="off"
          value={text}
          onChange={(event) => setText(event.currentTarget.value)}
        />
        <Button variant="default" disabled={!document} loading={isPending} onClick={() => document && mutate(document)}>
          {t('service.try')}
        </Button>
      </Toolbar>
      <ErrorNotice error={error} />
      {data && (
        <Notice tone={data.details?.name ? 'green' : 'yellow'}>
          {data.details
            ? dotted(data.details.name ?? t('service.noName'), describe(data.details))
            : t('service.nobody')}
          {data.paths.length > 0 && <Text size="sm">{t('service.paths', { paths: data.paths.join(', ') })}</Text>}
        </Notice>
      )}
    </>
  );
}

function ServiceDialog({ service, onClose }: { service: IdentityService | null; onClose(): void }): ReactNode {
  const { t } = useTranslation('participants');
  const { values, set, bind } = useFields<ServiceDraft>({ ...(service ?? BLANK), clientSecret: '' });

  return (
    <FormDialog
      title={t('service.title')}
      size="lg"
      onSubmit={() => api.call('PUT /identity-service', { body: values })}
      onClose={onClose}
    >
      <TextInput label={t('service.tokenUrl')} inputMode="url" required {...bind('tokenUrl')} />
      <Columns min={220}>
        <TextInput label={t('service.clientId')} autoComplete="off" required {...bind('clientId')} />
        <PasswordField
          label={t('service.clientSecret')}
          autoComplete="new-password"
          required={!service}
          placeholder={service ? t('service.secretKept') : ''}
          {...bind('clientSecret')}
        />
        <TextInput label={t('service.scope')} {...bind('scope')} />
        <NativeSelect
          label={t('service.sendsSecretIn')}
          data={(['header', 'body'] as const).map((value) => ({ value, label: t(`service.${value}`) }))}
          {...bind('sendsSecretIn')}
        />
      </Columns>
      <TextInput
        label={t('service.lookupUrl')}
        description={t('service.lookupHint')}
        inputMode="url"
        required
        {...bind('lookupUrl')}
      />
      <TypeChoices label={t('service.types')} value={values.types} onChange={(types) => set({ types })} />

      <Title order={3}>{t('service.mapping')}</Title>
      <Text size="sm" c="dimmed">
        {t('service.mappingHint')}
      </Text>
      <Columns min={220}>
        {MAPPING.map((field) => (
          <TextInput
            key={field}
            label={t(`service.${field}`)}
            spellCheck={false}
            autoCapitalize="none"
            {...bind(field)}
          />
        ))}
        <NativeSelect
          label={t('service.dateOrder')}
          data={DATE_ORDERS.map((value) => ({ value, label: t(`service.${value}`) }))}
          {...bind('dateOrder')}
        />
      </Columns>
      <Trial service={values} />
    </FormDialog>
  );
}

export function ServiceSection(): ReactNode {
  const { t } = useTranslation(['participants', 'common']);
  const { zone } = useViewer().site;
  const formats = useFormats();
  const [dialog, open] = useDialog();

  const remove = (): void =>
    open((close) => (
      <FormDialog
        title={t('service.title')}
        submitLabel={t('common:remove')}
        onSubmit={() => api.call('DELETE /identity-service')}
        onClose={close}
      >
        {t('service.removeText')}
      </FormDialog>
    ));

  return (
    <Section title={t('service.title')} hint={t('service.hint')}>
      <Card>
        <Loaded query={useQuery(api.query('GET /identity-service'))}>
          {({ service, waiting, failedAt, failure }) => (
            <>
              <Text>
                {dotted(
                  service ? new URL(service.lookupUrl).host : t('service.none'),
                  waiting > 0 && t('service.waiting', { count: waiting }),
                )}
              </Text>
              {failedAt && (
                <Notice tone="yellow">
                  {t('service.failed', { moment: formats.moment(failedAt, zone), failure })}
                </Notice>
              )}
              <Toolbar>
                <Button
                  variant="default"
                  onClick={() => open((close) => <ServiceDialog service={service} onClose={close} />)}
                >
                  {t(service ? 'common:edit' : 'service.setUp')}
                </Button>
                {service && (
                  <Button variant="subtle" onClick={remove}>
                    {t('common:remove')}
                  </Button>
                )}
              </Toolbar>
            </>
          )}
        </Loaded>
      </Card>
      {dialog}
    </Section>
  );
}
