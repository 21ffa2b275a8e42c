export { ReferenceScreen } from './reference-screen';
