export { campaignsOf, saveCampaign } from './campaigns';
export { codesOf, type HeldPass, issuePasses, passByCode, passesByIds } from './passes';
export { createProgramme, requireProgramme } from './programmes';
export { programmeRoutes } from './routes';
export { programmeMigrations } from './tables';
