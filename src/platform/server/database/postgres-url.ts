import { databaseProblem } from './problems';

/** Checks the address, and returns it without what may be secret. */
export function describeUrl(url: string): string {
  const parts = URL.canParse(url) ? new URL(url) : undefined;

  // An unescaped mark in a password ends the host early, and would put the rest of the password in the name.
  if (!parts || !/^postgres(ql)?:\/\//.test(url) || !/^\/[^/@]+$/.test(parts.pathname) || url.includes('#'))
    throw databaseProblem('database-url-invalid');

  return `postgres://${parts.host}${parts.pathname}`;
}
