import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { serverOrigin } from '#platform/browser/shell';
import { Card, QrCode, Section } from '#platform/browser/ui';

export function PhoneAppSection(): ReactNode {
  const { t } = useTranslation('phone-app');

  return (
    <Section title={t('title')} hint={t('hint')}>
      <Card>
        <QrCode text={serverOrigin()} label={t('code')} size="160px" />
        <Text>{serverOrigin()}</Text>
      </Card>
    </Section>
  );
}
