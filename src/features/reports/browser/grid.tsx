import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { countStatuses, STATUSES } from '#core/status';
import { useFormats } from '#platform/browser/text';
import { StatusMark, gridStyles as styles, useFirstItems } from '#platform/browser/ui';
import { type Attendance, type ClassReport, type Outlook, type Period, percentOf, scoresOf, within } from '../domain';
import { useRemark } from './remark';

export interface GridColumn extends Period {
  label: string;
  /** For a single session: its time and group. */
  detail?: string;
  percent: number | null;
}

interface GridProps {
  report: ClassReport;
  columns: GridColumn[];
  percent: number | null;
}

function Percent({ value }: { value: number | null }): ReactNode {
  const formats = useFormats();

  return (
    value !== null && (
      <span className={styles.percent} style={{ backgroundSize: `${value}% 3px` }}>
        {formats.percent(value)}
      </span>
    )
  );
}

function Heading({ column }: { column: GridColumn }): ReactNode {
  if (column.detail === undefined) return column.label;

  return (
    <Link to="/roll/$sessionId" params={{ sessionId: column.session.id }}>
      {column.label} <small>{column.detail}</small>
    </Link>
  );
}

const OUTLOOK_COLUMNS = ['soFar', 'wholeCourse', 'best', 'mayMissShort'] as const;

function OutlookCells({ outlook: { soFar, wholeCourse, best, mayMiss } }: { outlook: Outlook }): ReactNode {
  const { percent } = useFormats();

  return [percent(soFar), percent(wholeCourse), percent(best), mayMiss].map((text, index) => (
    <td key={OUTLOOK_COLUMNS[index]} className={styles.count}>
      {text}
    </td>
  ));
}

function SessionCell({ column, person }: { column: GridColumn; person: Attendance }): ReactNode {
  const formats = useFormats();
  const [status] = within(column, person.statuses);
  const remark = useRemark()(column.session, person);

  return (
    status && (
      <>
        <StatusMark status={status} word={formats.status(status)} />
        {remark && <small>{remark}</small>}
      </>
    )
  );
}

/** People by periods. It scrolls both ways, with the names and the headings pinned. */
export function Grid({ report, columns, percent }: GridProps): ReactNode {
  const { t } = useTranslation(['reports', 'common']);
  const formats = useFormats();
  const [people, more] = useFirstItems(report.people);

  const totals = countStatuses(report.people.flatMap((person) => person.statuses));
  const counted = STATUSES.filter((status) => totals[status] > 0);

  const hasOutlook = report.people.some(({ outlook }) => outlook.mayMiss !== null);

  function cells(person: ClassReport['people'][number]): ReactNode {
    const scores = scoresOf(report, person);

    return columns.map((column) => (
      <td key={column.key}>
        {column.detail === undefined ? (
          <Percent value={percentOf(within(column, scores))} />
        ) : (
          <SessionCell column={column} person={person} />
        )}
      </td>
    ));
  }

  return (
    <>
      <section className={styles.frame} aria-label={t('grid')}>
        <table className={styles.grid}>
          <thead>
            <tr>
              <th scope="col">{t('common:name')}</th>
              <th scope="col">{t('total')}</th>
              {hasOutlook &&
                OUTLOOK_COLUMNS.map((key) => (
                  <th key={key} scope="col">
                    {t(`outlook.${key}`)}
                  </th>
                ))}
              {columns.map((column) => (
                <th key={column.key} scope="col">
                  <Heading column={column} />
                </th>
              ))}
              {counted.map((status) => (
                <th key={status} scope="col" className={styles.count}>
                  {formats.status(status)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {people.map((person) => (
              <tr key={person.id}>
                <th scope="row">
                  <Link to="/people/$personId" params={{ personId: person.id }}>
                    {person.name}
                  </Link>
                </th>
                <td>
                  <Percent value={person.percent} />
                </td>
                {hasOutlook && <OutlookCells outlook={person.outlook} />}
                {cells(person)}
                {counted.map((status) => (
                  <td key={status} className={styles.count}>
                    {person.statuses.filter((held) => held === status).length}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{t('everyone')}</th>
              <td>{formats.percent(percent)}</td>
              {hasOutlook && <td colSpan={OUTLOOK_COLUMNS.length} />}
              {columns.map((column) => (
                <td key={column.key}>{formats.percent(column.percent)}</td>
              ))}
              {counted.map((status) => (
                <td key={status}>{totals[status]}</td>
              ))}
            </tr>
          </tfoot>
        </table>
      </section>
      {more}
    </>
  );
}
