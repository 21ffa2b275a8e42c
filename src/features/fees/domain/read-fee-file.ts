import { Problem, type Reason } from '#core/problem';
import type { TableRow } from '#core/table';
import { fold } from '#core/text';
import type { Person } from '#features/people/domain';
import { readPeopleTable, rosterProblem } from '#features/rosters/domain';
import type { FeeFileOptions, FeeLine } from './contracts';
import { decimalMarkIn, readMoney } from './money';
import { feeProblem } from './problems';
import { isDayFirst, readDay } from './read-day';

const HEADINGS = {
  amount: /^(amount|sum|total|value|fee|importe|monto|cantidad|valor)( paid| due)?$/,
  day: /^((due|payment|paid|value) )?(date|day|on)$|^(due|vencimiento|fecha( de (pago|vencimiento))?)$/,
  kind: /^(kind|type|tipo)$/,
  description: /^(description|concept|item|details|memo|concepto|descripcion|detalle)$/,
  reference: /^(reference|ref|receipt|invoice|referencia|recibo|factura|comprobante)( no| number)?$/,
};

type Column = keyof typeof HEADINGS;

const KINDS = {
  charge: /^(charge|fee|debit|invoice|cargo|cuota|debito)s?$/,
  payment: /^(payment|paid|credit|pago|abono|credito)s?$/,
};

export type ListedLine = Pick<FeeLine, 'kind' | 'amount' | 'day' | 'description' | 'reference'> & {
  row: number;
  person: Person;
};

function columnOf(heading: string): Column | undefined {
  const words = fold(
    heading
      .slice(0, 200)
      .replace(/\(.*\)/, '')
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '),
  )
    .replace(/[^a-z]+/g, ' ')
    .trim();

  return (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].test(words));
}

/** `mark` is the decimal mark, where the format fixes it. */
export function readFeeFile(
  rows: readonly TableRow[],
  people: readonly Person[],
  options: FeeFileOptions & { currency: string; mark?: string },
): { lines: ListedLine[]; skipped: { row: number; reason: Reason }[] } {
  const table = readPeopleTable(rows, people, (heading) => columnOf(heading) !== undefined);
  const columns = table.headings.map(columnOf);
  const cell = (cells: string[], column: Column): string => cells[columns.indexOf(column)] ?? '';
  const all = (column: Column): string[] => table.rows.map(({ cells }) => cell(cells, column));

  for (const [column, heading] of [
    ['amount', 'Amount'],
    ['day', 'Date'],
    ...(options.kind ? [] : [['kind', 'Type']]),
  ] as [Column, string][])
    if (!columns.includes(column)) throw feeProblem('fee-column-missing', { heading });

  const dayFirst = isDayFirst(all('day'), options);
  const mark = options.mark ?? all('amount').map(decimalMarkIn).find(Boolean);
  const file: ReturnType<typeof readFeeFile> = { lines: [], skipped: [] };
  const filled = table.rows.filter(({ cells, person }) => cell(cells, 'amount') || (person && cell(cells, 'day')));

  for (const { row, cells, person, who } of filled) {
    try {
      const [written, text] = [cell(cells, 'kind'), cell(cells, 'amount')];
      const kind = written
        ? (['charge', 'payment'] as const).find((one) => KINDS[one].test(fold(written).replace(/\.$/, '')))
        : options.kind;
      if (!person) throw rosterProblem('person-unmatched', { value: who });
      if (!kind) throw feeProblem('fee-kind-unreadable', { text: written.slice(0, 40) });

      const words = {
        description: cell(cells, 'description').slice(0, 200),
        reference: cell(cells, 'reference').slice(0, 100),
      };
      file.lines.push({
        row,
        person,
        kind,
        ...words,
        amount: readMoney(text, options.currency, decimalMarkIn(text) ?? mark),
        day: readDay(cell(cells, 'day'), dayFirst),
      });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      file.skipped.push({ row, reason: error.reason });
    }
  }

  return file;
}
