export { ContactScreen } from './contact-screen';
export { HelpScreen } from './help-screen';
export { MessagesScreen } from './messages-screen';
