export { AccessCodesSection } from './access-codes-section';
export { EnrolScreen } from './invitation';
export { JoinButton } from './join-dialog';
export { MembershipNotice } from './membership';
