export { v7 as newId } from 'uuid';
export { newCode, randomLetters } from './codes';
export { type Context, type ContextOptions, openContext, rehearse, transaction } from './context';
export { unlessMissing } from './missing';
export { hashSecret, newSecret } from './secrets';
export { isSignedBy, verifyAside } from './signatures';
