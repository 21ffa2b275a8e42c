import { defineProblems } from './problem';

export const tableProblem = defineProblems({
  'table-empty': [422, 'The file is empty.'],
  'table-too-large': [413, 'The file is larger than {{megabytes}} MB. Split it, or remove what is not needed.'],
  'table-too-large-unpacked': [413, 'The file unpacks to more than {{megabytes}} MB. Save the sheet you need as CSV.'],
  'table-too-many-rows': [413, 'The file has more than {{limit}} rows. Split it into smaller files.'],
  'table-too-many-columns': [413, 'Row {{row}} has more than {{limit}} columns. Remove those that are not needed.'],
  'table-too-many-cells': [413, 'The file has more than {{limit}} cells. Remove the columns that are not needed.'],
  'table-cell-too-long': [413, 'Row {{row}} has a cell of more than {{limit}} characters. Shorten or remove it.'],
  'table-too-slow': [413, 'The workbook took more than {{seconds}} seconds to read. Save the sheet you need as CSV.'],
  'table-out-of-memory': [413, 'The workbook needs too much memory to read. Save the sheet you need as CSV.'],
  'table-is-pdf': [415, 'This is a PDF. Use the spreadsheet it was made from, or paste its rows.'],
  'table-is-image': [415, 'This is a picture. Use a spreadsheet or a CSV file.'],
  'table-is-document': [
    415,
    'This is a Word or other office document, not a spreadsheet. Copy its table and paste it.',
  ],
  'table-is-numbers': [415, 'This is an Apple Numbers or Pages file. Export it as Excel or CSV first.'],
  'table-is-archive': [415, 'This is a compressed archive. Unpack it and choose the spreadsheet inside.'],
  'table-is-markup': [
    415,
    'This is a web page, XML or JSON file with no table in it. Use a spreadsheet or a CSV file.',
  ],
  'table-is-binary': [415, 'This file is neither text nor a spreadsheet. Use CSV, xlsx, xls or ods.'],
  'table-password-protected': [422, 'The file is protected by a password. Save a copy without one.'],
  'table-damaged': [422, 'The file is damaged or cut off. Download or save it again.'],
  'table-unknown-encoding': [422, 'The encoding "{{encoding}}" is not known. Choose one of: {{encodings}}.'],
  'table-unknown-sheet': [422, 'The workbook has no sheet named "{{sheet}}". Its sheets are: {{sheets}}.'],
});
