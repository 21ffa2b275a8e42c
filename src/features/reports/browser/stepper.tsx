import { ActionIcon, Group } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface StepperProps {
  labels: [string, string];
  onEarlier?(): void;
  onLater?(): void;
  children: ReactNode;
}

/** A heading, with the buttons that go back and forth in time. One with nothing to do is disabled. */
export function Stepper({ labels, onEarlier, onLater, children }: StepperProps): ReactNode {
  return (
    <Group gap={0} wrap="nowrap">
      <Group flex={1}>{children}</Group>
      <ActionIcon aria-label={labels[0]} bg="transparent" disabled={!onEarlier} onClick={onEarlier}>
        <IconChevronLeft aria-hidden />
      </ActionIcon>
      <ActionIcon aria-label={labels[1]} bg="transparent" disabled={!onLater} onClick={onLater}>
        <IconChevronRight aria-hidden />
      </ActionIcon>
    </Group>
  );
}
