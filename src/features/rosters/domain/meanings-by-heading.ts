import { fold } from '#core/text';
import { emailIn, isRowCounter, isTestLogin, looksLikeId, most } from './cell-values';
import { type HeadingKind, headingKind } from './headings';
import type { ColumnMeaning } from './roster';
import { SOMEBODY_ELSE } from './vocabulary';

/** A column's heading, and its values in the first rows: one for each row, so empty ones too. */
export interface ColumnSample {
  heading: string;
  values: string[];
}

interface Column extends ColumnSample {
  kind: HeadingKind | undefined;
  filled: string[];
}

type Picks = [Column | undefined, ColumnMeaning][];

/** Headings say what a column means; its values settle what they leave open. */
export function meaningsByHeading(samples: ColumnSample[]): ColumnMeaning[] {
  const columns = samples.map(describe);
  const email = pickEmail(columns);
  const username = first(columns, 'username');
  const picks = new Map<Column | undefined, ColumnMeaning>([
    ...pickNames(columns),
    [first(columns, 'group'), 'group'],
    [pickId(columns, Boolean(email ?? username)), 'externalId'],
    [username, 'username'],
    [email, 'email'],
  ]);

  return columns.map((column) => picks.get(column) ?? 'ignored');
}

function describe(sample: ColumnSample): Column {
  const filled = sample.values.filter(Boolean);
  const kind = headingKind(sample.heading);
  const holdsIds = kind === 'person' && most(filled, looksLikeId);

  return { ...sample, filled, kind: holdsIds ? 'plainId' : kind };
}

/** The first column with values, trying each kind in turn. */
function first(columns: Column[], ...kinds: HeadingKind[]): Column | undefined {
  return kinds.flatMap((kind) => columns.filter((column) => column.kind === kind)).find(({ filled }) => filled.length);
}

/** Addresses are unmistakable, so they count under a heading that is unknown, or that calls them logins. */
function pickEmail(columns: Column[]): Column | undefined {
  const own = columns.filter(({ heading }) => !SOMEBODY_ELSE.test(fold(heading)));
  const unannounced = own.find(({ kind, filled }) => {
    const values = filled.filter((value) => !isTestLogin(value));

    return most(values, emailIn) && (kind !== 'username' || values.every(emailIn));
  });

  return first(columns, 'email') ?? unannounced;
}

function pickId(columns: Column[], hasOtherKey: boolean): Column | undefined {
  const usable = columns.filter(
    ({ filled }) => !most(filled, (value) => emailIn(value) || /^\p{L}{4}\S* \d/u.test(value)),
  );
  const official = first(usable, 'institutionId', 'otherId');
  if (official) return official;

  // Beside an empty "SIS User ID", "ID" is the platform's own. Stored, it would contradict the real id when that comes.
  const isPlatformExport = columns.some(({ kind, heading }) => kind === 'institutionId' || /\bSIS\b/i.test(heading));
  if (isPlatformExport && hasOtherKey) return undefined;

  const uncounted = usable.filter(({ filled }) => !isRowCounter(filled) && new Set(filled).size > filled.length / 2);

  return first(uncounted, 'plainId', 'number') ?? usable.find(({ heading }) => /^id$/i.test(heading));
}

function pickNames(columns: Column[]): Picks {
  const name = first(columns, 'name');
  const whole = first(columns, 'fullName', 'invertedName');
  let given = first(columns, 'givenName');
  let family = first(columns, 'familyName');

  // "Name" is the surname beside "Vorname", and "Nombre" the given name beside "Apellidos".
  if (given && !family && !repeats(name, given)) family = name;
  else if (family && !given && !repeats(name, family)) given = name;

  if (!given || !family) return [[whole ?? name ?? first(columns, 'person') ?? given ?? family, 'fullName']];

  return [
    [given, 'givenName'],
    [first(columns, 'middleName'), 'givenName'],
    [family, 'familyName'],
    [first(columns, 'secondFamilyName'), 'secondFamilyName'],
  ];
}

function repeats(whole: Column | undefined, part: Column): boolean {
  const pairs = part.values.map((value, row) => ({ value, within: whole?.values[row] ?? '' }));

  return most(
    pairs.filter(({ value }) => value),
    ({ value, within }) => within !== value && within.split(/[ ,]+/).includes(value.split(' ')[0] ?? ''),
  );
}
