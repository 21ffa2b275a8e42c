export { ClassRulesSection } from './class-rules-section';
export { ClassScreen, useOpenClass } from './class-screen';
export { ClassesScreen } from './classes-screen';
export { CoursesScreen } from './courses-screen';
export { MembersTab } from './members-tab';
export { SettingsTab } from './settings-tab';
