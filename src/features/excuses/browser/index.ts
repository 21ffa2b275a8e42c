export { AskButton } from './ask-dialog';
export { ExcusesScreen, ExcusesSection } from './excuses-screen';
