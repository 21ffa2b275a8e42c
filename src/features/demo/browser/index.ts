export { DemoCards } from './demo-cards';
export { DemoSignIn } from './demo-sign-in';
