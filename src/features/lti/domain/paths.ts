import { API_PREFIX } from '#core/contract';

export const TOOL_PATHS = {
  login: `${API_PREFIX}/lti/login`,
  launch: `${API_PREFIX}/lti/launch`,
  keys: `${API_PREFIX}/lti/keys`,
  app: '/launch',
};
