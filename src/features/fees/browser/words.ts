import { currentLanguage } from '#platform/browser/text';
import { decimalsOf, showMoney } from '../domain';

export function money(amount: number, currency: string): string {
  return showMoney(amount, currency, currentLanguage());
}

/** As `readMoney` reads it back. Nothing is empty. */
export function typedMoney(amount: number, currency: string): string {
  return amount ? String(amount / 10 ** decimalsOf(currency)) : '';
}
