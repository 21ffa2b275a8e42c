export { IliasCoursesScreen } from './courses-screen';
export { IliasLink } from './ilias-link';
export { PublishingSection } from './publishing-section';
export { IliasSettingsScreen } from './settings-screen';
