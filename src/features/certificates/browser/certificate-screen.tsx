import { Text, TextInput, Title } from '@mantine/core';
import { IconRosetteDiscountCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useLocation, useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { showCode } from '#core/typed-code';
import { Doorway } from '#features/accounts/browser';
import { useFields } from '#platform/browser/state';
import { currentLanguage } from '#platform/browser/text';
import { Card, Form, Loaded, Notice } from '#platform/browser/ui';
import { achievementOf, CERTIFICATE_WORDS } from '../domain';
import { api } from './api';

function Verdict({ code }: { code: string }): ReactNode {
  const { t } = useTranslation('certificates');

  return (
    <Loaded query={useQuery({ ...api.query('GET /certificate', { query: { code } }), gcTime: 0 })}>
      {(certificate) => (
        <Card>
          <Notice tone="green" icon={IconRosetteDiscountCheck}>
            {t('valid', { issuer: certificate.issuer })}
          </Notice>
          <div>
            <Title order={2}>{certificate.holder}</Title>
            <Text>
              {CERTIFICATE_WORDS[currentLanguage()].leads[certificate.kind]} <strong>{certificate.subject}</strong>
            </Text>
            <Text c="dimmed">{achievementOf(certificate, currentLanguage())}</Text>
          </div>
          <Text size="sm" c="dimmed">
            {showCode(certificate.code)}. {certificate.isAlias && t('alias')}
          </Text>
        </Card>
      )}
    </Loaded>
  );
}

export function CertificateScreen(): ReactNode {
  const { t } = useTranslation('certificates');
  const [code, navigate] = [useLocation({ select: ({ hash }) => hash }), useNavigate()];
  const { values, bind } = useFields({ typed: '' });

  return (
    <Doorway title={t('title')}>
      {code && <Verdict code={code} />}
      <Card>
        <Form
          submitLabel={t('verify')}
          wide
          onSubmit={() => navigate({ to: '/certificate', hash: values.typed.replace(/.*#|[^\w-]/g, '') || '-' })}
        >
          <TextInput
            label={t('code')}
            required
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
            {...bind('typed')}
          />
        </Form>
      </Card>
    </Doorway>
  );
}
