export { AtRiskScreen } from './at-risk-screen';
export { FollowUpsSection } from './follow-ups-section';
export { WarningRulesSection } from './rules-section';
