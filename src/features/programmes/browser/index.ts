export { useGoalText } from './campaigns-section';
export { ProgrammeScreen } from './programme-screen';
export { ProgrammesSection } from './programmes-section';
