import { defineProblems } from '#core/problem';

export const feeProblem = defineProblems({
  'fee-line-not-found': [404, 'There is no such charge or payment.'],
  'fee-line-decided': [409, 'This was approved or rejected meanwhile.'],
  'fee-line-irreversible': [409, 'Only an approved charge or payment can be reversed, and only once.'],
  'currency-in-use': [409, 'Amounts have been recorded in {{currency}}, so the currency stays.'],
  'amount-unreadable': [400, '"{{text}}" is not an amount above zero in this currency.'],
  'amount-ambiguous': [400, '"{{text}}" could mean thousands or decimals. Write it without a separator for thousands.'],
  'instalments-too-many': [400, 'This amount is too small for so many instalments.'],
  'fee-column-missing': [400, 'No column has a heading such as "{{heading}}".'],
  'fee-kind-unreadable': [400, '"{{text}}" is neither a charge nor a payment.'],
  'fee-date-unreadable': [400, '"{{text}}" is not a date. Write it like 2026-03-02.'],
  'fee-dates-ambiguous': [
    400,
    'A date such as {{text}} can be read in two ways. Say whether the day or the month comes first.',
  ],
  'fee-line-differs': [409, 'This was recorded already, with other details. Close this and look at the account.'],
});
