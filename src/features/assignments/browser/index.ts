export { AssignmentScreen } from './assignment-screen';
export { AssignmentsSection } from './assignments-section';
