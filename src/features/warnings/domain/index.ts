export * from './contracts';
export { DEFAULT_WARNING_RULES, type Sign, signsOf, type WarningKind } from './signs';
