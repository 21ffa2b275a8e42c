import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog } from '#platform/browser/ui';
import type texts from './locales/en';

export type HelpTopic = keyof typeof texts;

export function HelpDialog({ topic, onClose }: { topic: HelpTopic; onClose(): void }): ReactNode {
  const { t } = useTranslation(['screen-help', 'common']);

  return (
    <Dialog title={t('common:howItWorks')} onClose={onClose}>
      <Stack gap="sm" pb="md">
        {Object.values(t(topic, { returnObjects: true })).map((paragraph) => (
          <Text key={paragraph}>{paragraph}</Text>
        ))}
      </Stack>
    </Dialog>
  );
}
