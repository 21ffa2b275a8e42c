import { expect, it, onTestFinished } from 'vitest';
import { startCommand } from '#test/command';
import { emptyInstallation, failure, terminalAt } from '#test/terminal';

it('takes its settings from the environment', async () => {
  const { env } = await terminalAt(await emptyInstallation());
  const token = 'a-token-for-the-metrics';
  Object.assign(env, { ADSUM_HOST: '127.0.0.1', ADSUM_PORT: '0', ADSUM_METRICS_TOKEN: token });

  const server = await startCommand(['serve'], /is at \S+\n/, { env });
  onTestFinished(() => server.stop());
  const response = await fetch(`${server.origin}/metrics`, { headers: { authorization: `Bearer ${token}` } });

  expect(await response.text()).toContain('adsum_live_streams 0');
});

it.each([
  [{ ADSUM_PORT: 'eighty' }, 'port'],
  [{ ADSUM_LOG_LEVEL: 'loud' }, 'logLevel'],
  [{ ADSUM_BEHIND_PROXY: 'maybe' }, 'behindProxy'],
  [{ ADSUM_SECRET: 'short' }, 'ADSUM_SECRET'],
  [{ ADSUM_METRICS_TOKEN: 'short' }, 'ADSUM_METRICS_TOKEN'],
  [{ ADSUM_SMTP_URL: 'mail.school.example' }, 'ADSUM_SMTP_URL'],
  [{ ADSUM_SMTP_URL: 'smtp://127.0.0.1' }, 'ADSUM_MAIL_FROM'],
  [{ ADSUM_PORT: '-1', ADSUM_DATABSE_URL: 'x' }, 'ADSUM_DATABSE_URL is not a setting'],
])('does not start with %o', async (settings, cause) => {
  const { env, adsum } = await terminalAt(await emptyInstallation());
  Object.assign(env, { ADSUM_HOST: '127.0.0.1', ADSUM_PORT: '0', ...settings });

  expect(await adsum('serve')).toEqual(failure(cause));
});
