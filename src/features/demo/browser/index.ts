export { DemoCards } from './demo-cards';
export { DemoPass } from './demo-pass';
export { DemoSignIn } from './demo-sign-in';
