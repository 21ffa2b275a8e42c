import { feeProblem } from './problems';

/** In minor units. It fits PostgreSQL's bigint and JavaScript's numbers many thousand times over. */
export const MAX_AMOUNT = 100_000_000_000;

export const MAX_INSTALMENTS = 36;

/** Anything longer is no amount, and would keep the patterns below busy. */
const LONGEST_AMOUNT = 60;

export function decimalsOf(currency: string): number {
  return new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits ?? 2;
}

export function showMoney(amount: number, currency: string, locale: string): string {
  return (amount / 10 ** decimalsOf(currency)).toLocaleString(locale, { style: 'currency', currency });
}

/** Digits and separators, without a currency's sign or code. */
const figuresIn = (text: string): string =>
  (text.length > LONGEST_AMOUNT ? '' : text)
    .normalize('NFKC')
    .replace(/^[\p{L}\p{Sc}\s]+|[\p{L}\p{Sc}\s]+$/gu, '')
    .replace(/[\s'’]/g, '');

/** Whether all that stands around the figures names this currency. `1.5k` and `50 CR` are not plain amounts. */
function isIn(currency: string, text: string): boolean {
  const signs = (['code', 'symbol', 'narrowSymbol'] as const).map((currencyDisplay) =>
    new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay })
      .formatToParts(1)
      .find(({ type }) => type === 'currency')
      ?.value.toUpperCase(),
  );

  return (text.toUpperCase().match(/[\p{L}\p{Sc}]+/gu) ?? []).every((word) => signs.includes(word));
}

/** The decimal mark that an amount shows beyond doubt. */
export function decimalMarkIn(text: string): string | undefined {
  return figuresIn(text).match(/([.,])(\d{1,2}|\d{4,})$/)?.[1];
}

/** To minor units. `1.234` is refused unless `mark` says which sign is the decimal one, or the currency has no decimals. */
export function readMoney(text: string, currency: string, mark = decimalMarkIn(text)): number {
  const [figures, places] = [figuresIn(text), decimalsOf(currency)];
  const shown = { text: text.slice(0, 40) };
  if (!mark && places > 0 && /^[1-9]\d{0,2}[.,]\d{3}$/.test(figures)) throw feeProblem('amount-ambiguous', shown);

  const decimal =
    mark ??
    figures
      .match(/^0([.,])|^\d{4,}([.,])|[.,].*([.,])(?<!\3.*\3)\d+$/)
      ?.slice(1)
      .find(Boolean);
  const [whole = '', fraction = '', surplus] = decimal ? figures.split(decimal) : [figures];
  const digits = fraction.replace(/0+$/, '');
  const isSound =
    isIn(currency, text) &&
    surplus === undefined &&
    /^(\d+|\d{1,3}([.,]\d{2,3})*[.,]\d{3})$/.test(whole) &&
    /^\d*$/.test(digits) &&
    digits.length <= places;
  const amount = Number(whole.replace(/\D/g, '') + digits.padEnd(places, '0'));
  if (!isSound || !(amount > 0 && amount <= MAX_AMOUNT)) throw feeProblem('amount-unreadable', shown);

  return amount;
}
