import { defineProblems } from '#core/problem';

export const oneRosterProblem = defineProblems({
  'bundle-not-zip': [400, 'A OneRoster bundle is a zip file of CSV files, and this one is not, or is damaged.'],
  'bundle-empty': [400, 'This has none of the files of OneRoster, such as users.csv and classes.csv.'],
  'bundle-version': [400, 'This bundle is OneRoster {{version}}. Versions 1.1 and 1.2 can be read.'],
  'bundle-lacks-column': [400, '{{file}} has no column called {{column}}.'],
  'bundle-too-large': [413, '{{file}} has more than {{limit}} rows.'],
  'bundle-school-unknown': [400, 'The bundle has no school called "{{name}}".'],
  'bundle-school-needed': [400, 'The bundle has several schools. Name the one that this site is: {{names}}.'],
  'bundle-source-missing': [409, 'No address has been set to fetch bundles from.'],
  'bundle-row-lacks': [400, 'It has no {{column}}.'],
  'bundle-row-repeated': [400, 'An earlier row has the same sourcedId.'],
  'bundle-row-date': [400, 'Its {{column}} is not a date, or its dates are out of order.'],
  'bundle-row-unknown': [400, 'Its {{column}} is in neither this bundle nor an earlier one.'],
  'bundle-row-role': [400, 'It has no role that Adsum imports.'],
  'bundle-row-taken': [400, 'It was imported without its {{column}}, which someone else has.'],
  'bundle-term-overlaps': [400, 'It overlaps the term {{name}}.'],
});
