export { BusesScreen } from './buses-screen';
export { NextBuses } from './next-buses';
export { busSource } from './source';
