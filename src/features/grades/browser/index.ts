export { AdviseesSection } from './advisees-section';
export { CalculatorScreen } from './calculator-screen';
export { GpaFigures, RecordTerms, TranscriptButton, WithRecord } from './record';
export { ScaleSection } from './scale-section';
export { TermSelect } from './term-select';
export { gradeChoices, requireDecimal } from './words';
