import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** Under the title: beside it, a phone has no room for these. */
export function Introduction({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  return (
    <Group justify="space-between" gap="xs">
      <Text c="dimmed" flex="1 1 280px">
        {text}
      </Text>
      {children}
    </Group>
  );
}
