export { AdviseesSection } from './advisees-section';
export { CalculatorScreen } from './calculator-screen';
export { GpaFigures, RecordTerms, TranscriptButton, WithRecord } from './record';
export { ScaleSection } from './scale-section';
export { gradeChoices, requireDecimal, TermSelect } from './words';
