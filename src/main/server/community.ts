import { generalProblem } from '#core/general-problems';
import { assignmentInReach, assignmentRoutes, submissionInReach } from '#features/assignments/server';
import { chatRoutes, messageInReach, reportableMessages } from '#features/chat/server';
import { classroomRoutes, postInReach, reportableComments, reportablePosts } from '#features/classroom/server';
import { openAttachments } from '#features/excuses/server';
import { fileRoutes } from '#features/files/server';
import { levelRoutes } from '#features/levels/server';
import { libraryRoutes, materialInReach, reportableMaterials, reportableReviews } from '#features/library/server';
import { moderationRoutes } from '#features/moderation/server';
import { quizRoutes, reportableContests } from '#features/quizzes/server';
import type { Route } from '#platform/server/routes';

export const COMMUNITY_ROUTES: Route[] = [
  ...fileRoutes({
    post: postInReach,
    assignment: assignmentInReach,
    submission: submissionInReach,
    material: materialInReach,
    message: messageInReach,
    excuse: openAttachments,
    // The guide is for everyone at the site, and a planner for its owner alone.
    guide: async () => {},
    planner: () => Promise.reject(generalProblem('forbidden')),
  }),
  ...moderationRoutes({
    post: reportablePosts,
    comment: reportableComments,
    contest: reportableContests,
    material: reportableMaterials,
    review: reportableReviews,
    message: reportableMessages,
  }),
  ...levelRoutes,
  ...classroomRoutes,
  ...assignmentRoutes,
  ...quizRoutes,
  ...libraryRoutes,
  ...chatRoutes,
];
