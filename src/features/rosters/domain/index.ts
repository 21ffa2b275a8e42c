export { cellValue, emailIn, isRuinedId, isSpreadsheetError, restoreId } from './cell-values';
export { isSameName, nameKey } from './compare-names';
export * from './contracts';
export { guessLayout, guessStaffLayout } from './guess-layout';
export { headingKind } from './headings';
export { importProblem } from './import-problems';
export { splitName } from './names';
export { type PeopleTable, personFinder, readPeopleTable } from './people-table';
export { planGuardians } from './plan-guardians';
export { type PlannedRow, planImport } from './plan-import';
export { rosterProblem } from './problems';
export { readGuardians } from './read-guardians';
export { readRoster } from './read-roster';
export {
  COLUMN_MEANINGS,
  type ColumnMeaning,
  LISTED_ROLES,
  type Resolution,
  type Roster,
  type RosterChoices,
} from './roster';
