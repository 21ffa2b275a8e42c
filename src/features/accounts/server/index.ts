export {
  accountFor,
  confirmGraveStep,
  confirmPassword,
  ownAccount,
  requirePassword,
  saveAccount,
} from './accounts';
export { addSiteFor, foundSiteFor } from './add-site';
export { auditFailedSignIn } from './audit-sign-ins';
export { authenticate } from './authenticate';
export { keepChallenge, takeChallenge } from './challenges';
export { invite, inviteBack } from './invitations';
export { endLogin, sitesOfLogin, startLogin } from './logins';
export { hashPassword } from './passwords';
export { accountRoutes } from './routes';
export { securityRoutes } from './security-routes';
export { issueSetUpLink } from './set-up';
export { withdrawPassword } from './shared-accounts';
export { passSecondStep, spendSecondStep } from './sign-in';
export { accountMigrations } from './tables';
export { deleteExpiredSecrets } from './tidy';
export { actorNames, createToken } from './tokens';
export { warnOwner } from './warn-owner';
