import { startLogin } from '#features/accounts/server';
import { implement, type Route } from '#platform/server/routes';
import { demoContracts } from '../domain';
import { DEMO_CARDS, DEMO_PIN } from './cards';
import type { Demo } from './seed';

const ROLES_SHOWN = [
  'teacher',
  'student',
  'supervisor',
  'guardian',
  'administrator',
  'advisor',
  'finance',
  'registrar',
  'organiser',
  'operator',
  'reviewer',
] as const;

/** These need the accounts that seeding just made, so no server on real data can offer them. */
export function demoRoutes({ accounts, pass }: Demo): Route[] {
  return implement('Demo', demoContracts, {
    'GET /demo': async () => ({ pass, people: ROLES_SHOWN.map((role) => ({ role, name: accounts[role].name })) }),
    'GET /demo/cards': async () => ({ pin: DEMO_PIN, cards: DEMO_CARDS }),
    'POST /demo/login': async ({ context, body, cookie }) =>
      cookie.set(await startLogin(context, accounts[body.role].accountId, cookie.deviceName)),
  });
}
