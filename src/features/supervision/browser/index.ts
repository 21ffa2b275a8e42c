export { BoardScreen } from './board-screen';
export { OpeningScreen } from './opening-screen';
export { RollRulesSection } from './roll-rules-section';
