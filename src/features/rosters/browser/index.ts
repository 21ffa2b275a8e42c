export { DateOrderSelect } from './date-order-select';
export { ImportDialog, ListDialog } from './import-dialog';
export { PeopleImports } from './people-imports';
export { SkippedRows } from './skipped-rows';
export { TableDialog } from './table-dialog';
