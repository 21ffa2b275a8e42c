import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { STATUS_TONES, STATUSES, type Status } from '#core/status';
import { useFormats } from '#platform/browser/text';
import { StatusTag } from '#platform/browser/ui';
import styles from './charts.module.css';

interface SummaryProps {
  percent: number | null;
  caption: string;
  counts: Record<Status, number>;
}

export function ShareBar({ counts }: Pick<SummaryProps, 'counts'>): ReactNode {
  return (
    <span className={styles.shares} aria-hidden>
      {STATUSES.filter((status) => counts[status] > 0).map((status) => (
        <span key={status} data-tone={STATUS_TONES[status]} style={{ flexGrow: counts[status] }} />
      ))}
    </span>
  );
}

/** The percentage, and the marks that it comes from. */
export function Summary({ percent, caption, counts }: SummaryProps): ReactNode {
  const formats = useFormats();

  const seen = STATUSES.filter((status) => counts[status] > 0);

  return (
    <>
      <div>
        <div className={styles.figure}>{formats.percent(percent)}</div>
        <Text size="sm" c="dimmed">
          {caption}
        </Text>
      </div>
      <ShareBar counts={counts} />
      <Group gap={6}>
        {seen.map((status) => (
          <StatusTag key={status} status={status} count={counts[status]} />
        ))}
      </Group>
    </>
  );
}
