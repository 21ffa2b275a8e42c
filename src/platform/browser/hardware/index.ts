export { CardCamera, NfcNotice, useCards } from './card-readers';
export { canWriteCards, deliverCard, writeCard } from './cards';
export { signalOutcome } from './outcome';
export { currentPosition, usePosition } from './position';
export { Scanner } from './scanner';
export { fitPicture, shrinkPicture } from './shrink-picture';
export { Snapshot } from './snapshot';
export { useWakeLock } from './wake-lock';
