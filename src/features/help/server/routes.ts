import { implement, type Route } from '#platform/server/routes';
import { helpContracts } from '../domain';
import { readHelp, saveHelpPage, saveOptions } from './help';

export function helpRoutes(version: string): Route[] {
  return implement('Help', helpContracts, {
    'GET /help': async ({ context, actor }) => ({ ...(await readHelp(context, actor)), version }),
    'PUT /help-pages': ({ context, actor, body }) => saveHelpPage(context, actor, body),
    'PUT /help-options': ({ context, actor, body }) => saveOptions(context, actor, body),
  });
}
