import { ActionIcon, Button, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { AddButton, Card, Columns, Section } from '#platform/browser/ui';
import { fillPeriods, MAX_PERIOD, type Period } from '../domain';
import styles from './use-periods.module.css';

type PeriodRow = Record<keyof Period, string> & { key: number };

function toPeriod({ number, starts, ends }: PeriodRow): Period {
  return { number: Number(number), starts, ends };
}

/** It goes on from the last period until another start is typed, such as the end of a break. */
function QuickFill({ periods, onAdd }: { periods: Period[]; onAdd(periods: Period[]): void }): ReactNode {
  const { t } = useTranslation('timetable');
  const { values, set, bind } = useFields<{ starts?: string; count: string; minutes: string; gap: string }>({
    count: '3',
    minutes: '45',
    gap: '0',
  });
  const starts =
    values.starts ??
    (periods
      .map(({ ends }) => ends)
      .sort()
      .at(-1) ||
      '08:00');
  const [count, minutes, gap] = [
    Math.floor(Number(values.count)),
    Math.floor(Number(values.minutes)),
    Math.floor(Number(values.gap)),
  ];
  const filled = starts && minutes > 0 && gap >= 0 ? fillPeriods(periods, { starts, count, minutes, gap }) : [];

  function add(): void {
    onAdd(filled);
    set({ starts: undefined });
  }

  return (
    <Section title={t('shifts.fill')}>
      <Card>
        <Columns min={120}>
          <TextInput
            type="time"
            label={t('shifts.fillFrom')}
            value={starts}
            onChange={(event) => set({ starts: event.currentTarget.value })}
          />
          <TextInput type="number" label={t('shifts.fillCount')} {...bind('count')} />
          <TextInput type="number" label={t('shifts.fillMinutes')} {...bind('minutes')} />
          <TextInput type="number" label={t('shifts.fillGap')} {...bind('gap')} />
        </Columns>
        <Button variant={periods.length > 0 ? 'default' : 'filled'} disabled={filled.length === 0} onClick={add}>
          {t('shifts.fillAdd', { count: filled.length })}
        </Button>
      </Card>
    </Section>
  );
}

/** The periods of a shift, and the fields that change them. */
export function usePeriods(initial: readonly Period[] = []): [Period[], ReactNode] {
  const { t } = useTranslation('timetable');
  const keys = useRef(0);
  const toRow = (period: Period): PeriodRow => ({ ...period, number: String(period.number), key: keys.current++ });
  const [rows, setRows] = useState(() => initial.map(toRow));
  const periods = rows.map(toPeriod);

  const add = (more: Period[]): void => setRows([...rows, ...more.map(toRow)]);
  const addBlank = (): void =>
    add([{ number: Math.max(0, ...periods.map(({ number }) => number)) + 1, starts: '', ends: '' }]);

  function field(row: PeriodRow, index: number, column: keyof Period): ReactNode {
    return (
      <TextInput
        {...(column === 'number' ? { type: 'number', min: -MAX_PERIOD, max: MAX_PERIOD } : { type: 'time' })}
        required
        aria-label={t('shifts.field', { field: t(`shifts.${column}`), row: index + 1 })}
        value={row[column]}
        onChange={(event) => setRows(rows.with(index, { ...row, [column]: event.currentTarget.value }))}
      />
    );
  }

  const fields = (
    <>
      <Section
        title={t('shifts.periods')}
        hint={t(rows.length > 0 ? 'shifts.periodsHint' : 'shifts.noPeriods')}
        action={<AddButton short variant="default" label={t('shifts.addPeriod')} onClick={addBlank} />}
      >
        {rows.length > 0 && (
          <div className={styles.period} aria-hidden>
            <span>{t('shifts.number')}</span>
            <span>{t('shifts.starts')}</span>
            <span>{t('shifts.ends')}</span>
          </div>
        )}
        {rows.map((row, index) => (
          <div key={row.key} className={styles.period}>
            {field(row, index, 'number')}
            {field(row, index, 'starts')}
            {field(row, index, 'ends')}
            <ActionIcon
              aria-label={t('shifts.removePeriod', { number: row.number })}
              onClick={() => setRows(rows.toSpliced(index, 1))}
            >
              <IconTrash size={20} aria-hidden />
            </ActionIcon>
          </div>
        ))}
      </Section>
      <QuickFill periods={periods} onAdd={add} />
    </>
  );

  return [periods, fields];
}
