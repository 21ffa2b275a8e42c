export { ItemDialog } from './item-dialog';
export { syncPlanner, useCourses, useItems } from './planner';
export { PlannerScreen } from './planner-screen';
export { QuickAdd } from './quick-add';
export { coursesIn, readItems } from './store';
export { DueSoon, dueSource } from './tasks';
