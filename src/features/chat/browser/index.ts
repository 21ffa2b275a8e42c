export { ChatButton } from './chat-button';
export { ConversationScreen } from './conversation-screen';
export { ConversationsScreen } from './conversations-screen';
export { ChatRulesSection } from './rules-section';
