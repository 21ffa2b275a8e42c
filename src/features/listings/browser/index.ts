export { DirectoryScreen } from './directory-screen';
export { keepEmergencyNumbers } from './emergency';
export { EmergencyScreen } from './emergency-screen';
export { listingSource } from './source';
