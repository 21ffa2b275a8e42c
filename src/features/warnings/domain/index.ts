export * from './contracts';
export { DEFAULT_WARNING_RULES, type Sign, signsOf, WARNING_KINDS, type WarningKind } from './signs';
