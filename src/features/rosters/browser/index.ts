export { ImportDialog, ListDialog } from './import-dialog';
export { SkippedRows } from './skipped-rows';
export { TableDialog } from './table-dialog';
