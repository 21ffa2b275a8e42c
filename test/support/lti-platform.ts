import { createLocalJWKSet, exportJWK, generateKeyPair, jwtVerify, SignJWT } from 'jose';
import { startLoopback } from './loopback';

// A learning platform with one course, as LTI 1.3 and its services describe one, with the addresses of Moodle.

export const CLAIM = 'https://purl.imsglobal.org/spec/lti/claim';
const ROLE = 'http://purl.imsglobal.org/vocab/lis/v2/membership#';

const [OWN_KEYS, OTHER_KEYS] = await Promise.all([generateKeyPair('RS256'), generateKeyPair('RS256')]);
export const WRONG_KEY = OTHER_KEYS.privateKey;

const member = (user_id, given_name, family_name, role, more) => ({
  user_id,
  given_name,
  family_name,
  roles: [role],
  email: `${user_id}@lms.example`,
  ...more,
});

/** `tool.origin` is where the browser has Adsum, and `tool.server` where this server reaches it. */
export async function startPlatform({ now = () => Date.now(), host } = {}) {
  const platform = {
    tool: {},
    members: [
      member('tess', 'Tess', 'Marlow', 'Instructor'),
      member('uma', 'Uma', 'Reyes', 'Learner', { lis_person_sourcedid: '0042' }),
      member('vic', 'Vic', 'Stone', 'Learner'),
    ],
    columns: [],
    scores: [],
    /** Answers in the place of the platform, where it returns something. */
    fault: () => undefined,
  };
  const scopesOf = new Map();

  platform.sign = (userId, nonce, changes = {}, key = OWN_KEYS.privateKey) => {
    const {
      user_id: sub,
      roles,
      lis_person_sourcedid,
      ...names
    } = platform.members.find(({ user_id }) => user_id === userId);
    const iat = Math.floor(now() / 1000);

    return new SignJWT({
      ...{ iss: origin, aud: 'adsum', sub, nonce, iat, exp: iat + 60, ...names },
      [`${CLAIM}/version`]: '1.3.0',
      [`${CLAIM}/message_type`]: 'LtiResourceLinkRequest',
      [`${CLAIM}/deployment_id`]: '1',
      [`${CLAIM}/resource_link`]: { id: '5' },
      [`${CLAIM}/roles`]: roles.map((role) => ROLE + role),
      [`${CLAIM}/lis`]: { person_sourcedid: lis_person_sourcedid ?? '' },
      [`${CLAIM}/context`]: { id: '2', label: 'AST', title: 'Astronomy' },
      'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice': {
        context_memberships_url: `${origin}/memberships`,
      },
      'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint': { lineitems: `${origin}/lineitems?type_id=1` },
      ...changes,
    })
      .setProtectedHeader({ alg: 'RS256', kid: 'one' })
      .sign(key);
  };

  const form = (action, fields, target = '') =>
    `<form method="post" action="${action}" target="${target}">${Object.entries(fields)
      .map(([name, value]) => `<input type="hidden" name="${name}" value="${value}">`)
      .join('')}</form><script>document.forms[0].submit()</script>`;

  async function issueToken(fields) {
    const keys = await (await fetch(`${platform.tool.server}/api/v1/lti/keys`)).json();
    await jwtVerify(fields.get('client_assertion'), createLocalJWKSet(keys), {
      issuer: 'adsum',
      subject: 'adsum',
      audience: platform.settings.tokenUrl,
      currentDate: new Date(now()),
    });
    const token = crypto.randomUUID();
    scopesOf.set(`Bearer ${token}`, fields.get('scope').split(' '));

    return [200, { access_token: token, token_type: 'Bearer', expires_in: 3600 }];
  }

  /** Two to a page, after a first page that is empty. */
  function roster(page) {
    const link =
      page * 2 < platform.members.length
        ? { link: `<${origin}/memberships>; rel="first", <${origin}/memberships?page=${page + 1}>; rel="next"` }
        : {};

    return [200, { members: page === 0 ? [] : platform.members.slice(2 * page - 2, 2 * page) }, link];
  }

  function service({ method, url, headers, body }) {
    const allows = (scope, type) =>
      scopesOf.get(headers.authorization)?.some((one) => one.endsWith(scope)) &&
      (method === 'GET' ? headers.accept : headers['content-type']) === `application/vnd.ims.${type}+json`;

    if (url.pathname === '/memberships' && allows('/contextmembership.readonly', 'lti-nrps.v2.membershipcontainer'))
      return roster(Number(url.searchParams.get('page')));
    if (url.searchParams.get('type_id') !== '1') return [401];
    if (url.pathname === '/lineitems' && allows('/lineitem', 'lis.v2.lineitemcontainer'))
      return [200, platform.columns];
    if (url.pathname === '/lineitems' && allows('/lineitem', 'lis.v2.lineitem')) {
      platform.columns.push({ ...JSON.parse(body), id: `${origin}/lineitems/3/lineitem?type_id=1` });
      return [201, platform.columns.at(-1)];
    }
    if (url.pathname !== '/lineitems/3/lineitem/scores' || !allows('/score', 'lis.v1.score')) return [401];

    const score = JSON.parse(body);
    if (!platform.members.some(({ user_id }) => user_id === score.userId)) return [400, 'Incorrect score received'];
    platform.scores.push(score);

    return [200];
  }

  const { origin, stop } = await startLoopback(async (call) => {
    const query = Object.fromEntries(call.url.searchParams);
    const pages = {
      '/course': () => [
        200,
        `<iframe name="tool" title="Tool"></iframe>${form(`${platform.tool.origin}/api/v1/lti/login`, { iss: origin, client_id: 'adsum', login_hint: query.user, lti_message_hint: '5' }, 'tool')}`,
      ],
      '/mod/lti/certs.php': async () => [
        200,
        { keys: [{ ...(await exportJWK(OWN_KEYS.publicKey)), kid: 'one', alg: 'RS256', use: 'sig' }] },
      ],
      '/mod/lti/token.php': () => issueToken(new URLSearchParams(call.body)),
      async '/mod/lti/auth.php'() {
        const asked = [
          query.scope,
          query.response_type,
          query.response_mode,
          query.prompt,
          query.client_id,
          query.lti_message_hint,
          query.redirect_uri,
        ];
        if (asked.join() !== `openid,id_token,form_post,none,adsum,5,${platform.tool.origin}/api/v1/lti/launch`)
          return [400, 'invalid_request'];

        return [
          200,
          form(query.redirect_uri, {
            state: query.state,
            id_token: await platform.sign(query.login_hint, query.nonce),
          }),
        ];
      },
    };

    return platform.fault(call) ?? (pages[call.url.pathname] ?? service)(call);
  }, host);

  const settings = {
    name: 'Campus LMS',
    issuer: origin,
    clientId: 'adsum',
    deploymentIds: ['1'],
    trustsAddresses: false,
    authUrl: `${origin}/mod/lti/auth.php`,
    tokenUrl: `${origin}/mod/lti/token.php`,
    keysUrl: `${origin}/mod/lti/certs.php`,
  };

  return Object.assign(platform, { origin, stop, settings });
}
