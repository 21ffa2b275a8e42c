// The import rules of docs/architecture.md.
const PURE_PACKAGES = 'node_modules/(zod|@noble/(hashes|ciphers)|temporal-polyfill)/';

// Each may use only those before it, so features form no cycle, not even across runtimes.
const FEATURES = [
  ...['sites', 'people', 'notifications', 'classes', 'accounts', 'sign-up', 'single-sign-on', 'passkeys'],
  ...['rosters', 'sessions', 'timetable', 'ledger', 'devices', 'methods', 'cards', 'beacons'],
  ...['participants', 'marks'],
  ...[
    'seating',
    'sync',
    'lock',
    'roll',
    'lab-groups',
    'check-in',
    'taps',
    'nearby',
    'presence',
    ...['programmes', 'events', 'door', 'certificates', 'visits'],
    'proofs',
    'backups',
    'today',
    'reports',
  ],
  ...['files', 'supervision', 'excuses', 'absences', 'warnings', 'joining', 'kiosk'],
  ...['advising', 'grades', 'gradebook', 'fees', 'selection', 'paperwork'],
  ...['moderation', 'levels', 'classroom', 'assignments', 'quizzes', 'library', 'chat'],
  ...['guide', 'calendars', 'places', 'buses', 'news', 'listings', 'help', 'planner', 'schedule'],
  ...['connections', 'oneroster', 'mark-imports', 'ilias', 'lti', 'public-api', 'webhooks'],
  ...['phone-app', 'audit', 'support', 'statistics', 'privacy', 'first-steps', 'search', 'screen-help', 'demo'],
];

const rule = (name, from, to) => ({ name, severity: 'error', from, to });
const inside = (features) => `^src/features/(${features.join('|')})/`;

const featureOrder = [
  rule('features-are-listed-in-order', { path: '^src/features/', pathNot: inside(FEATURES) }, {}),
  ...FEATURES.map((feature, place) =>
    rule(
      `${feature}-uses-no-later-feature`,
      { path: inside([feature]) },
      { path: '^src/features/', pathNot: inside(FEATURES.slice(0, place + 1)) },
    ),
  ),
];

export default {
  forbidden: [
    rule(
      'pure-code-imports-pure-code',
      { path: '^src/(core|features/[^/]+/domain)/' },
      { pathNot: ['^src/(core|features/[^/]+/domain)/', PURE_PACKAGES] },
    ),
    rule('server-imports-no-browser', { path: '^src/.*/(server|cli)/' }, { path: '^src/.*/(browser|app)/' }),
    rule('browser-imports-no-server', { path: '^src/.*/(browser|app)/' }, { path: '^src/.*/(server|cli)/' }),
    rule('browser-imports-no-node', { path: '^src/.*/(browser|app)/' }, { dependencyTypes: ['core'] }),
    rule(
      'features-are-entered-by-index',
      { path: '^src/(features/[^/]+|main)/' },
      { path: '^src/features/', pathNot: ['^src/$1/', '^src/features/[^/]+/[^/]+/index\\.ts$', '/locales/'] },
    ),
    ...featureOrder,
    rule('modules-form-no-cycle', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    rule('foundations-import-no-feature', { path: '^src/(core|platform)/' }, { path: '^src/features/' }),
    rule('nothing-imports-main', { pathNot: '^src/main/' }, { path: '^src/main/' }),
    rule(
      'routes-hold-no-sql',
      { path: '/server/routes\\.ts$' },
      { path: ['node_modules/kysely/', '^src/platform/server/database/'] },
    ),
    rule('imports-resolve', {}, { couldNotResolve: true, pathNot: '^virtual:' }),
  ],
  options: {
    exclude: '\\.(test|fixture)\\.ts$',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
};
