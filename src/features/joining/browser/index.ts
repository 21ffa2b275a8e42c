export { AccessCodesSection } from './access-codes-section';
export { JoinButton } from './join-dialog';
export { MembershipNotice } from './membership';
