export { HelpDialog } from '#features/screen-help/browser';
