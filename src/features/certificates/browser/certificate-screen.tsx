import { Text, Title } from '@mantine/core';
import { IconRosetteDiscountCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { showCode } from '#core/typed-code';
import { currentLanguage } from '#platform/browser/text';
import { Card, Loaded, Notice } from '#platform/browser/ui';
import { achievementOf, CERTIFICATE_WORDS } from '../domain';
import { api } from './api';
import { CodeScreen } from './code-screen';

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

  return (
    <CodeScreen title={t('title')} label={t('code')}>
      {(code) => <Verdict code={code} />}
    </CodeScreen>
  );
}
