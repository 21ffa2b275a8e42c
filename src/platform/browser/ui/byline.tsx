import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Instant } from '#core/time';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';

/** Who wrote something and when, with its controls at the side. */
export function Byline({
  name,
  at,
  note,
  children,
}: {
  name: string;
  at: Instant;
  note?: string | false;
  children?: ReactNode;
}): ReactNode {
  const moment = useFormats().moment(at, useViewer().site.zone);

  return (
    <Group justify="space-between" wrap="nowrap" gap="xs">
      <div>
        <Text fw={600}>{name}</Text>
        <Text size="xs" c="dimmed">
          {dotted(moment, note)}
        </Text>
      </div>
      {children}
    </Group>
  );
}
