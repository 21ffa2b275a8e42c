import { generalProblem } from './general-problems';

export const ROLES = [
  'administrator',
  'supervisor',
  'teacher',
  'advisor',
  'student',
  'guardian',
  'finance',
  'registrar',
  'organiser',
  'operator',
  'reviewer',
] as const;
export type Role = (typeof ROLES)[number];

export const ADMINISTRATORS: readonly Role[] = ['administrator'];
/** Those who oversee every class of their site. */
export const SUPERVISORS: readonly Role[] = [...ADMINISTRATORS, 'supervisor'];
/** From the one with the most rights down. */
export const STAFF: readonly Role[] = [...SUPERVISORS, 'teacher', 'advisor'];

/** Those who teach or study. */
export const SCHOLARS: readonly Role[] = [...STAFF, 'student'];

export const REGISTRARS: readonly Role[] = [...ADMINISTRATORS, 'registrar'];
export const BURSARS: readonly Role[] = [...ADMINISTRATORS, 'finance'];
export const OFFICE: readonly Role[] = [...REGISTRARS, 'finance'];

/** The registrar stands in for any advisor. */
export const ADVISERS: readonly Role[] = [...REGISTRARS, 'advisor'];

export const ORGANISERS: readonly Role[] = [...ADMINISTRATORS, 'organiser'];
export const EVENT_READERS: readonly Role[] = [...ORGANISERS, 'reviewer'];
export const DOORKEEPERS: readonly Role[] = [...ORGANISERS, 'operator'];
export const EVENT_STAFF: readonly Role[] = [...EVENT_READERS, 'operator'];

/** What a token may do: read anything, record marks, or all that an administrator can. */
export const SCOPES = ['read', 'marks', 'all'] as const;
export type Scope = (typeof SCOPES)[number];

/** Whoever a command runs for, at one site. It comes from credentials or the command line. Only a kiosk may name one. */
export interface Actor {
  kind: 'person' | 'token' | 'kiosk' | 'command-line';
  /** The id of the person, the token or the kiosk. On the command line it is the site's, so it matches no person. */
  id: string;
  roles: readonly Role[];
  site: { id: string; name: string; zone: string };
  /** Only a token has them. */
  scopes?: readonly Scope[];
  /** The site demands two-step sign-in of this person, who may do little else until they have set it up. */
  needsTwoStep?: boolean;
  /** When a person's login began. */
  signedInAt?: string;
  /** The person signed in on a kiosk, which signs for them with this key. */
  kioskKey?: { id: string; publicKey: string };
}

type RoleHolder = Pick<Actor, 'roles'>;

export function hasRole(holder: RoleHolder, roles: readonly Role[]): boolean {
  return holder.roles.some((role) => roles.includes(role));
}

export function isAdministrator(holder: RoleHolder): boolean {
  return hasRole(holder, ADMINISTRATORS);
}

export function isSupervisor(holder: RoleHolder): boolean {
  return hasRole(holder, SUPERVISORS);
}

export function isStaff(holder: RoleHolder): boolean {
  return hasRole(holder, STAFF);
}

/** Staff of classes, of the office or of events. Their accounts reach other people's data, and are guarded alike. */
export function worksHere(holder: RoleHolder): boolean {
  return isStaff(holder) || hasRole(holder, [...OFFICE, ...EVENT_STAFF]);
}

/** What a token or a command makes is nobody's, and so the administrators'. */
export function ownerIdOf({ kind, id }: Actor): string | null {
  return kind === 'person' ? id : null;
}

export function mayOrganise(actor: Actor, { ownerId }: { ownerId: string | null }): boolean {
  return isAdministrator(actor) || (hasRole(actor, ORGANISERS) && ownerId === actor.id);
}

export function requireRole(holder: RoleHolder, roles: readonly Role[]): void {
  if (!hasRole(holder, roles)) throw generalProblem('forbidden');
}

/** For what is someone's own: a token or a command has no profile, inbox or device. */
export function requirePerson(actor: Actor): void {
  if (actor.kind !== 'person') throw generalProblem('forbidden');
}
