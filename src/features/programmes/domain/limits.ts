export const MAX_BATCH_PASSES = 2000;

/** A phone's camera opens it. The id is in the fragment, which reaches no server's log. */
export function passLink(origin: string, code: string): string {
  return `${origin}/pass#${code}`;
}
