/** How far ahead a kiosk holds sessions, and so how long it can work with no network. */
export const DAYS_AHEAD = 35;

export const MOST_KIOSK_CLASSES = 1000;

/** Sign-ins and refused cards that wait for the audit log. Beyond it the oldest go. */
export const MOST_EVENTS = 2000;

/** A kiosk remembers this many rotations, for a server that is restored from an old backup. */
export const MOST_ROTATIONS = 400;

export const IDLE_MINUTES = [1, 2, 5, 10, 30];
export const QUIET_SECONDS = [5, 15, 30, 60, 120, 300];
