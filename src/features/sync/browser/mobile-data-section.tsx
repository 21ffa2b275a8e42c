import { Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSignal } from '#platform/browser/state';
import { Card, Notice, Section, toastError } from '#platform/browser/ui';
import { avoidsMobileData, canTellMobileData, setAvoidsMobileData } from './mobile-data';

export function MobileDataSection(): ReactNode {
  const { t } = useTranslation('this-device');
  const avoids = useSignal(avoidsMobileData);

  return (
    <Section title={t('mobileData.title')}>
      {canTellMobileData() ? (
        <Card>
          <Checkbox
            label={t('mobileData.avoid')}
            checked={avoids}
            onChange={(event) => setAvoidsMobileData(event.currentTarget.checked).catch(toastError)}
          />
          <Text size="sm" c="dimmed">
            {t('mobileData.hint')}
          </Text>
        </Card>
      ) : (
        <Notice>{t('mobileData.cannotTell')}</Notice>
      )}
    </Section>
  );
}
