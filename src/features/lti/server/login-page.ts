import { hash } from 'node:crypto';
import { settingsAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Content } from '#platform/server/routes';
import type { Initiation } from '../domain';
import { TOOL_PATHS } from '../domain';
import { platformsBy } from './platforms';

// In a platform's frame a browser withholds cookies, and gives the app a store apart from the one with its marks.
// So the launch goes on only in a tab of its own, where nothing of it is third-party.

const WORDS = { en: 'Open Adsum in a new tab', es: 'Abrir Adsum en una pestaña nueva' };

const SCRIPT = 'if (top === self) location.replace(document.links[0].href)';
const STYLE =
  'body{margin:0;padding:48px 16px;text-align:center;font:600 17px system-ui,sans-serif}a{display:inline-block;padding:14px 24px;border-radius:12px;background:#3b5bdb;color:#fff;text-decoration:none}';

const allowed = (source: string): string => `'sha256-${hash('sha256', source, 'base64')}'`;

export async function loginPage(context: Context, initiation: Initiation): Promise<Content> {
  const [platform] = await platformsBy(context, 'issuer', initiation.iss);
  const language = platform ? (await settingsAt(context, platform.siteId)).language : 'en';

  // The encoding leaves no character that means something to HTML, but for the ampersands.
  const query = new URLSearchParams(initiation).toString().replaceAll('&', '&amp;');
  const page = `<!doctype html><html lang="${language}"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Adsum</title>
<style>${STYLE}</style><main><a href="${TOOL_PATHS.app}#${query}" target="_blank">${WORDS[language]}</a></main><script>${SCRIPT}</script></html>`;

  return {
    body: Buffer.from(page),
    contentType: 'text/html; charset=utf-8',
    headers: {
      'content-security-policy': `default-src 'none'; script-src ${allowed(SCRIPT)}; style-src ${allowed(STYLE)}`,
      'cross-origin-resource-policy': 'cross-origin',
    },
  };
}
