export { createSite, listSites, publicSite, requireRunsInstallation, runsInstallation } from './installation';
export { siteRoutes } from './routes';
export { requireArea, saveSettings, settingsAt, showFirstSteps, withinArea } from './settings';
export {
  changeSite,
  commandLineActor,
  firstSiteOperator,
  operatorsOfAllSites,
  siteVersion,
  todayAt,
  updateSite,
} from './sites';
export { siteMigrations } from './tables';
export { listTerms, saveTerm } from './terms';
