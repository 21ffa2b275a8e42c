export { HelpDialog, type HelpTopic } from './help-dialog';
