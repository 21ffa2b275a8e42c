export { GroupsScreen } from '#features/lab-groups/browser';
