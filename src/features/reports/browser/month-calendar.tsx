import { Title } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { chunks, groupBy } from '#core/collections';
import type { Status } from '#core/status';
import { addDays, type Day, daysBetween, firstOfMonth, mondayOf } from '#core/time';
import { useToday } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { statusLook } from '#platform/browser/ui';
import styles from './charts.module.css';
import { Stepper } from './stepper';

/** A day with several sessions shows the status that most needs noticing. */
const GRAVEST_FIRST: Status[] = ['absent', 'very-late', 'late', 'excused', 'exempt', 'present', 'not-applicable'];

function DayCell({ day, statuses }: { day: Day; statuses: Status[] }): ReactNode {
  const formats = useFormats();
  const status = GRAVEST_FIRST.find((candidate) => statuses.includes(candidate));
  const { tone, icon: DayIcon } = statusLook(status ?? null);
  const words = statuses.map(formats.status).join(', ');

  return (
    <td data-tone={status && tone} title={words} aria-current={day === useToday() ? 'date' : undefined}>
      {Number(day.slice(8))}
      {status && <DayIcon size={15} stroke={2.4} role="img" aria-label={words} />}
    </td>
  );
}

/** `marks` are in order of time, and there is at least one. */
export function MonthCalendar({ marks }: { marks: { day: Day; status: Status }[] }): ReactNode {
  const { t } = useTranslation('reports');
  const formats = useFormats();
  const [earliest, latest] = [marks[0], marks.at(-1)].map((mark) => firstOfMonth(mark?.day ?? '')) as [Day, Day];
  const [month, setMonth] = useState(latest);

  const byDay = groupBy(marks, (mark) => mark.day);
  const start = mondayOf(month);
  const length = Math.ceil(daysBetween(start, firstOfMonth(month, 1)) / 7) * 7;
  const weeks = chunks(
    Array.from({ length }, (_, offset) => addDays(start, offset)),
    7,
  );

  return (
    <div>
      <Stepper
        labels={[t('earlierMonth'), t('laterMonth')]}
        onEarlier={month > earliest ? () => setMonth(firstOfMonth(month, -1)) : undefined}
        onLater={month < latest ? () => setMonth(firstOfMonth(month, 1)) : undefined}
      >
        <Title order={2} className={styles.monthName}>
          {formats.day(month, 'month')}
        </Title>
      </Stepper>
      <table className={styles.calendar} aria-label={formats.day(month, 'month')}>
        <thead>
          <tr>
            {weeks[0]?.map((day) => (
              <th key={day} scope="col">
                {formats.day(day, 'weekday')}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks.map((week) => (
            <tr key={week[0]}>
              {week.map((day) =>
                firstOfMonth(day) === month ? (
                  <DayCell key={day} day={day} statuses={byDay.get(day)?.map(({ status }) => status) ?? []} />
                ) : (
                  <td key={day} />
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
