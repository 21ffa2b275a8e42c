/** How far back a device holds sessions unasked. Older ones are fetched when they are opened. */
export const SNAPSHOT_DAYS = 14;

/** How long a device keeps an entry after the server confirmed it, to send it again should the server lose it. */
export const KEEP_DAYS = 30;

export const MAX_CARRIED_CLASSES = 150;

/** At a site with no more classes than this, a supervisor's devices carry them all. */
export const SMALL_SITE_CLASSES = 30;
