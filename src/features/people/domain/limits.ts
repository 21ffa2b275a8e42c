export const PEOPLE_PER_PAGE = 50;
export const PHOTO_LIMIT = 2 * 2 ** 20;

/** In one request. */
export const MOST_INVITED = 2000;

/** Of one student. */
export const MOST_GUARDIANS = 10;
