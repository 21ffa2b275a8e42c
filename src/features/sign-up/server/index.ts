export { signUpRoutes } from './routes';
export { deleteOldApplicants, signUp } from './sign-up';
export { savePolicy as saveSignUpPolicy } from './sign-up-policy';
export { signUpMigrations } from './tables';
