export { CurrencySection } from './currency-section';
export { FeeQueueSections } from './queue';
export { StatementScreen } from './statement-screen';
export { money, typedMoney } from './words';
