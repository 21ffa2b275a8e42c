import { ActionIcon, Button, Stack, Text } from '@mantine/core';
import { IconCards } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { deliverCard } from '#platform/browser/hardware';
import { dotted } from '#platform/browser/text';
import { Dialog } from '#platform/browser/ui';
import { api } from './api';

/** Stands in for a reader and a pack of cards. It shows nothing on a server that isn't the demo. */
export function DemoCards(): ReactNode {
  const { t } = useTranslation('demo');
  const { data } = useQuery({ ...api.query('GET /demo/cards'), staleTime: 'static' });
  const [isOpen, setOpen] = useState(false);
  if (!data) return null;

  function tap(chipId: string): void {
    setOpen(false);
    deliverCard({ chipId });
  }

  return (
    <>
      <ActionIcon aria-label={t('cards.title')} onClick={() => setOpen(true)}>
        <IconCards aria-hidden />
      </ActionIcon>
      {isOpen && (
        <Dialog title={t('cards.title')} onClose={() => setOpen(false)}>
          <Stack gap="xs">
            <Text c="dimmed">{t('cards.hint', data)}</Text>
            {data.cards.map(({ name, kind, chipId }) => (
              <Button key={chipId} variant="default" onClick={() => tap(chipId)}>
                {dotted(t(`cards.${kind}`), name)}
              </Button>
            ))}
          </Stack>
        </Dialog>
      )}
    </>
  );
}
