import { IconAlertTriangle, IconPlus } from '@tabler/icons-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import { weekdayOf } from '#core/time';
import { useToday } from '#platform/browser/state';
import { currentLanguage, dotted } from '#platform/browser/text';
import { type HomeGroupOverview, type Slot, TYPE_NAMES, timesLabel } from '../domain';
import type { Cell } from './slot-dialog';
import styles from './week-grid.module.css';
import { WEEKDAYS, weekdayName } from './weekdays';

// Orange is kept for clashes.
const TONES = ['blue', 'green', 'purple', 'yellow', 'red', 'grey'] as const;
const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

interface GridProps {
  group: HomeGroupOverview;
  /** Without it, the grid is only read. */
  onOpen?(at: Slot | Cell): void;
}

function moveFocus(event: KeyboardEvent<HTMLTableElement>): void {
  const [step, cell] = [STEPS[event.key], (event.target as Element).closest('td')];
  if (!step || !cell) return;

  const row = event.currentTarget.rows[(cell.parentElement as HTMLTableRowElement).rowIndex + step[0]];
  row?.cells[cell.cellIndex + step[1]]?.querySelector('button')?.focus();
  event.preventDefault();
}

/** A phone has room for two days, and today should be one of them. */
function scrollToColumn(heading: HTMLElement | null): void {
  const periods = heading?.parentElement?.firstElementChild;

  if (heading && periods) heading.closest('section')?.scrollTo({ left: heading.offsetLeft - periods.clientWidth });
}

function GridCell({ group, at, onOpen }: GridProps & { at: Cell }): ReactNode {
  const { t } = useTranslation('timetable');
  const slots = group.slots.filter(({ weekday, period }) => weekday === at.weekday && period === at.period);
  const place = t('grid.place', { day: weekdayName(at.weekday), period: at.period });
  const Box = onOpen ? 'button' : 'div';

  // Keyed by position, so that the button which opened the dialog is still there to take the focus back.
  const boxes = (slots.length > 0 ? slots : [undefined]).map((slot, position) => {
    const index = group.classes.findIndex(({ id }) => id === slot?.classId);
    const { subject, teachers = [] } = group.classes[index] ?? {};
    const clashes = group.clashes.some(({ lessons }) => lessons.some(({ id }) => id === slot?.id));
    const details = [
      teachers.map(({ name }) => name).join(', '),
      dotted(slot?.room, slot?.type && TYPE_NAMES[slot.type][currentLanguage()]),
    ];
    const label = dotted(place, subject ?? t('grid.add'), ...details, clashes && t('grid.clash'));

    return {
      slot,
      position,
      subject,
      details,
      clashes,
      label,
      tone: slot && (clashes ? 'orange' : TONES[index % TONES.length]),
    };
  });

  return (
    <td>
      <div className={styles.cell}>
        {boxes.map(({ slot, position, subject, details, clashes, label, tone }) => (
          <Box
            key={position}
            className={styles.box}
            data-tone={tone}
            {...(onOpen && { type: 'button', 'aria-label': label, onClick: () => onOpen(slot ?? at) })}
          >
            {slot ? (
              <>
                <strong>{subject}</strong>
                <span>{details[0]}</span>
                <span>{details[1]}</span>
                {clashes && (
                  <strong className={styles.clash}>
                    <IconAlertTriangle size={14} aria-hidden />
                    {t('grid.clash')}
                  </strong>
                )}
              </>
            ) : (
              onOpen && <IconPlus size={18} aria-hidden />
            )}
          </Box>
        ))}
      </div>
    </td>
  );
}

export function WeekGrid(props: GridProps): ReactNode {
  const { t } = useTranslation('timetable');
  const { shift, slots, name } = props.group;
  const today = weekdayOf(useToday());
  const weekdays = WEEKDAYS.filter((day) => day <= 5 || slots.some(({ weekday }) => weekday === day));

  // A closed year may have lessons in a period that its shift has since lost.
  const numbers = unique([...shift.periods.map(({ number }) => number), ...slots.map(({ period }) => period)]);

  return (
    <section className={styles.frame} aria-label={t('grid.of', { name })} tabIndex={props.onOpen ? undefined : 0}>
      <table className={styles.grid} style={{ minWidth: 64 + weekdays.length * 128 }} onKeyDown={moveFocus}>
        <thead>
          <tr>
            <th scope="col">{t('grid.period')}</th>
            {weekdays.map((day) => (
              <th key={day} scope="col" ref={day === today ? scrollToColumn : undefined}>
                {weekdayName(day)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {numbers.map((period, index) => (
            <tr key={period}>
              <th scope="row">
                {period}
                <span>{shift.periods[index] && timesLabel(shift.periods[index])}</span>
              </th>
              {weekdays.map((weekday) => (
                <GridCell key={weekday} {...props} at={{ weekday, period }} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
