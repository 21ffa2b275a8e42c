import type { IncomingMessage, ServerResponse } from 'node:http';
import helmet from 'helmet';

/** The API's answers are never pages, so nothing in them may run or be framed. */
export const API_HEADERS = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

/** They are the same for every page, so Helmet is asked once. */
export function securityHeaders(): Record<string, string> {
  const headers: Record<string, string> = {};
  const response = {
    setHeader: (name: string, value: string) => Object.assign(headers, { [name]: value }),
    removeHeader() {},
  };

  helmet({
    contentSecurityPolicy: {
      directives: {
        'font-src': ["'self'"],
        // Map tiles and the media of news come from wherever an administrator has said.
        'img-src': ["'self'", 'data:', 'blob:', 'https:'],
        'media-src': ["'self'", 'blob:', 'https:'],
        // The QR reader is WebAssembly. This doesn't allow eval() of scripts.
        'script-src': ["'self'", "'wasm-unsafe-eval'"],
        'style-src': ["'self'"],
        // It would break plain HTTP on a local network.
        'upgrade-insecure-requests': null,
      },
    },
    // It would stop a phone from passing the warning once, to fetch a local certificate.
    strictTransportSecurity: false,
    // With no referrer at all, browsers also blank the Origin header that guards against cross-site requests.
    referrerPolicy: { policy: 'same-origin' },
  })({} as IncomingMessage, response as unknown as ServerResponse, () => {});

  return headers;
}
