export { moveSeat, seatEveryone } from './arrange';
export * from './contracts';
