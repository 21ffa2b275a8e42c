import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { MenuAction } from '#platform/browser/ui';
import { ActionMenu, Card } from '#platform/browser/ui';
import { ConnectionTest } from './connection-test';

interface ConnectionCardProps {
  name: string;
  address: string;
  actions: MenuAction[];
  test(): Promise<unknown>;
  children: ReactNode;
}

export function ConnectionCard({ name, address, actions, test, children }: ConnectionCardProps): ReactNode {
  return (
    <Card>
      <Group justify="space-between" wrap="nowrap">
        <Stack gap={0} miw={0}>
          <Text fw={600}>{name}</Text>
          <Text size="sm" c="dimmed" truncate>
            {address}
          </Text>
        </Stack>
        <ActionMenu name={name} actions={actions} />
      </Group>
      {children}
      <ConnectionTest test={test} />
    </Card>
  );
}
