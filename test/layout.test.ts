import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';

// Every feature has the same shape, so that whoever knows one can find their way in the rest. Who may import whom is
// dependency-cruiser's to check.

const FEATURES = path.join(import.meta.dirname, '../src/features');

/** Each job, what shows that a file does it, and the files that may. A large feature may have a second: `security-routes.ts`. */
const HOMES = [
  ['contracts', /\bsatisfies Contracts\b/, /^domain\/([a-z-]+-)?contracts\.ts$/],
  // Those that only the command line meets are not translated, and stay on the server.
  ['problems', /\bdefineProblems\(/, /^(domain\/([a-z-]+-)?|server\/)problems\.ts$/],
  ['routes', /\bimplement\(/, /^server\/([a-z-]+-)?routes\.ts$/],
  ['tables', /\binterface Tables\b|\.(createTable|alterTable|addColumn)\(/, /^server\/tables\.ts$/],
];

function faultsOfFile(file, text) {
  const name = path.posix.basename(file);
  const code = text.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*$/gm, '');
  const isBrowser = file.startsWith('browser/');

  const faults = {
    'lies outside domain/, server/ and browser/': !/^(domain|server|browser)\//.test(file),
    'lies in a folder of its own': !isBrowser && file.split('/').length > 2,
    'is not named in lower case with dashes': !/^[a-z\d]+([-.][a-z\d]+)+$/.test(name),
    'is not named for its job': /^(utils?|helpers?|misc|common|shared)\./.test(name),
  };
  if (!isBrowser && !/\.(test|fixture)\.ts$/.test(name)) {
    faults['does more than export'] = name === 'index.ts' && code.replace(/export [^;=]* from '[^']+';/g, '').trim();
    faults['holds a query'] = name.endsWith('routes.ts') && /\bdb\b/.test(code);
    for (const [job, sign, home] of HOMES) faults[`holds ${job}`] = sign.test(code) && !home.test(file);
  }

  return Object.keys(faults).flatMap((fault) => (faults[fault] ? `${file} ${fault}` : []));
}

/** `files` has a feature's texts by their paths within it. */
function faultsOf(files) {
  const paths = Object.keys(files);
  const needed = [
    ...paths.flatMap((file) => (/^(domain|server)\//.test(file) ? `${file.split('/')[0]}/index.ts` : [])),
    ...(/\bsatisfies Contracts\b/.test(files['domain/contracts.ts'] ?? '') ? ['server/routes.ts'] : []),
    ...('server/routes.ts' in files ? ['domain/contracts.ts'] : []),
  ];

  return [
    ...paths.flatMap((file) => faultsOfFile(file, files[file])),
    ...[...new Set(needed)].flatMap((file) => (file in files ? [] : `${file} is missing`)),
  ];
}

function filesOf(feature) {
  const folder = path.join(FEATURES, feature);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map((entry) => path.join(entry.parentPath, entry.name));

  return Object.fromEntries(
    files.map((file) => [path.relative(folder, file).replaceAll(path.sep, '/'), readFileSync(file, 'utf8')]),
  );
}

it('finds every feature in the same shape', () => {
  const features = readdirSync(FEATURES).filter((name) => !name.startsWith('.'));

  expect(features).toContain('marks');
  expect(features.flatMap((name) => faultsOf(filesOf(name)).map((fault) => `${name}/${fault}`))).toEqual([]);
});

it('names each way in which a feature can be out of shape', () => {
  const files = {
    'notes.ts': '',
    'domain/index.ts': "export * from './rules';\nexport const LIMIT = 3;",
    'domain/rules.ts': 'const a = {} satisfies Contracts; const b = defineProblems({});',
    'server/routes.ts': "implement('Things', all, { 'GET /things': ({ context }) => context.db });",
    'server/editThings.ts': "schema.createTable('things'); implement('Things', all, {});",
    'server/more/utils.ts': '',
  };

  expect(faultsOf(files)).toEqual([
    'notes.ts lies outside domain/, server/ and browser/',
    'domain/index.ts does more than export',
    'domain/rules.ts holds contracts',
    'domain/rules.ts holds problems',
    'server/routes.ts holds a query',
    'server/editThings.ts is not named in lower case with dashes',
    'server/editThings.ts holds routes',
    'server/editThings.ts holds tables',
    'server/more/utils.ts lies in a folder of its own',
    'server/more/utils.ts is not named for its job',
    'server/index.ts is missing',
    'domain/contracts.ts is missing',
  ]);
});
