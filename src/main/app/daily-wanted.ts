import { signal } from '#platform/browser/state';

/** For a student, once the first screen is drawn. Staff come for the roll, so theirs waits until the app is installed. */
export const isDailyWanted = signal(false);
