import type { Actor } from './actor';
import type { Area } from './areas';
import type { Language } from './languages';
import type { Purpose } from './purposes';

export interface SiteSettings {
  /** For people who have shown no language of their own. */
  language: Language;
  logoId: string | null;
  purpose: Purpose;
  areasOff: Area[];
  /** Administrators have not hidden the checklist on Today. */
  showsFirstSteps: boolean;
}

/** A site, and the person that an account stands for there. */
export interface OwnSite {
  id: string;
  name: string;
  personId: string;
}

/** The person who is signed in to the app. */
export interface Viewer extends Pick<Actor, 'id' | 'site' | 'needsTwoStep'> {
  name: string;
  photoId: string | null;
  username: string;
  hasPassword: boolean;
  /** What they are notified in. */
  language: Language | null;
  settings: SiteSettings;
  /** Those that the login opens, this one among them. */
  sites: OwnSite[];
  /** An administrator of the first site, who sees to what all sites share. */
  runsInstallation: boolean;
  roles: Actor['roles'][number][];
}
