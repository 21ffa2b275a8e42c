import type { Command } from 'commander';
import { parseInput, requiredLine } from '#core/fields';
import { addSiteFor } from '#features/accounts/server';
import { siteDetails } from '#features/sites/domain';
import { listSites } from '#features/sites/server';
import { runForInstallation } from './run';

const newSite = siteDetails.extend({ administrator: requiredLine(120) });

export function addSiteCommands(program: Command): void {
  const site = program.command('site').description("manage the installation's sites");

  site
    .command('add')
    .description('add a site, and print an invitation for its administrator')
    .argument('<name>')
    .option('--zone <zone>', "its time zone (default: the first site's)")
    .option('--administrator <name>', 'the name of its administrator', 'Administrator')
    .action((name: string, flags: { zone?: string; administrator: string }, command: Command) =>
      runForInstallation(command, async (context, actor) => {
        const { administrator, ...details } = parseInput(newSite, { name, zone: actor.site.zone, ...flags });
        const founder = { givenName: administrator, familyName: '', email: null };
        const { site, invitation } = await addSiteFor(context, actor, details, founder);

        return {
          json: { ...site, code: invitation.secret, expiresAt: invitation.expiresAt },
          lines: [
            `${site.name} was added. On the sign-in screen, its administrator chooses "I have an invitation" and types this one-time code:`,
            invitation.secret,
          ],
        };
      }),
    );

  site
    .command('list')
    .description('list the sites, the first one first')
    .action((_flags: unknown, command: Command) =>
      runForInstallation(command, async (context) => {
        const sites = await listSites(context);

        return { json: { sites }, lines: sites.map(({ name, zone }) => `${name} (${zone})`) };
      }),
    );
}
