export { enterRoom, type Room, requireManaging, requireOpen, studentsOf, tellRoom } from './access';
export { commentOnPost, commentPrivately, reportableComments } from './comments';
export { addPost, deleteRemovedPosts, postInReach, reportablePosts } from './posts';
export { classroomRoutes } from './routes';
export { classroomMigrations } from './tables';
