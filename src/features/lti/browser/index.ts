export { CourseSection } from './course-section';
export { LaunchScreen } from './launch-screen';
export { PlatformsScreen } from './platforms-screen';
