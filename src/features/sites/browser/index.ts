export { sitesQuery, termsQuery } from './api';
export { useFront, usePublicSite, useSites } from './public-site';
export { PurposeChoice } from './purpose-choice';
export { SiteFields } from './site-fields';
export { SiteScreen } from './site-screen';
export { Terms } from './terms';
