export { DetailFields, detailsIn, typedDetails } from './detail-fields';
export { DocumentSettingsScreen } from './settings-screen';
export { participantWords, useDescribeParticipant } from './words';
