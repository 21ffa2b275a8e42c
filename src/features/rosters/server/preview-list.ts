import type { Table } from '#core/table';
import { previewOf } from '#platform/server/tables';
import { guessLayout, type RosterChoices, type RosterOptions, type RosterPreview, type RosterResult } from '../domain';

const TOP_ROWS = 15;

export function choicesIn({ headerRow, columns }: RosterOptions): RosterChoices {
  return { headerRow: headerRow === 0 ? null : headerRow, meanings: columns };
}

/** A table that isn't read as a list of people is still shown, so that its columns can be told their meaning. */
export async function previewList(
  table: Table,
  choices: RosterChoices,
  rehearsal: Promise<RosterResult>,
): Promise<RosterPreview> {
  const preview = await previewOf(table, rehearsal);

  return { ...preview, topRows: table.rows.slice(0, TOP_ROWS), ...guessLayout(table.rows, choices) };
}
