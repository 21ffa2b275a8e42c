export { saveSeating, seatingOf } from './seats';
export { seatingMigrations } from './tables';
