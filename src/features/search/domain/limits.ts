/** Of each kind. */
export const MOST_MATCHES = 8;
