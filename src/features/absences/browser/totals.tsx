import { Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, useFormats } from '#platform/browser/text';
import type { StudentCard } from '../domain';
import styles from './absences.module.css';
import { LOOKS } from './calendar';

const KINDS = ['unjustified', 'justified', 'exempt'] as const;

export function Totals({ card: { totals, year, rules, until } }: { card: StudentCard }): ReactNode {
  const { t } = useTranslation('absences');
  const formats = useFormats();

  return (
    <>
      <div>
        <Title order={2}>{dotted(t('totals.title'), year.name)}</Title>
        <Text size="sm" c="dimmed">
          {formats.days(year.firstDay, until)}
        </Text>
      </div>
      <dl className={styles.totals}>
        {KINDS.map((kind) => (
          <div key={kind} data-tone={LOOKS[kind].tone}>
            <dt>{t(`kinds.${kind}`)}</dt>
            <dd>{formats.number(totals[kind])}</dd>
          </div>
        ))}
        <div data-tone="grey">
          <dt>{t('totals.weighted')}</dt>
          <dd>{formats.number(totals.weighted)}</dd>
        </div>
      </dl>
      <Text size="sm" c="dimmed">
        {t('totals.weight', { weight: formats.number(rules.justifiedWeight) })}{' '}
        {rules.latesPerAbsence !== null && t('totals.lates', { ...totals, each: rules.latesPerAbsence })}
      </Text>
    </>
  );
}
