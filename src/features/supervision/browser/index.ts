export { BoardScreen } from './board-screen';
export { OpeningScreen } from './opening-screen';
export { OpeningSteps } from './opening-steps';
export { RollRulesSection } from './roll-rules-section';
