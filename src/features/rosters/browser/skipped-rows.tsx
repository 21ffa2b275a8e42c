import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Reason } from '#core/problem';
import { reasonText } from '#platform/browser/text';
import { List, Row, Section, useFirstItems } from '#platform/browser/ui';

/** `answers` are the buttons that would settle a row. */
export function SkippedRows({ rows }: { rows: { row: number; reason: Reason; answers?: ReactNode }[] }): ReactNode {
  const { t } = useTranslation('rosters');
  const [shown, more] = useFirstItems(rows, 10);
  if (shown.length === 0) return null;

  return (
    <Section title={t('skipped', { count: rows.length })}>
      <List>
        {shown.map(({ row, reason, answers }) => (
          <Row key={`${row} ${reason.detail}`} title={t('row', { row })} detail={reasonText(reason)} tag={answers} />
        ))}
      </List>
      {more}
    </Section>
  );
}
