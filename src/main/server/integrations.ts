import { connectionRoutes } from '#features/connections/server';
import { iliasRoutes } from '#features/ilias/server';
import { ltiRoutes } from '#features/lti/server';
import { markImportRoutes } from '#features/mark-imports/server';
import { oneRosterRoutes } from '#features/oneroster/server';
import { publicApiRoutes } from '#features/public-api/server';
import { webhookRoutes } from '#features/webhooks/server';
import type { Route } from '#platform/server/routes';

export const INTEGRATION_ROUTES: Route[] = [
  ...connectionRoutes,
  ...oneRosterRoutes,
  ...markImportRoutes,
  ...iliasRoutes,
  ...ltiRoutes,
  ...publicApiRoutes,
  ...webhookRoutes,
];
