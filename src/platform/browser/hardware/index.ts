export { CardCamera, NfcNotice, useCards } from './card-readers';
export { canWriteCards, deliverCard, writeCard } from './cards';
export { fitPicture } from './fit-picture';
export { signalOutcome } from './outcome';
export { currentPosition, usePosition } from './position';
export { Scanner } from './scanner';
export { shrinkPicture } from './shrink-picture';
export { Snapshot } from './snapshot';
export { useWakeLock } from './wake-lock';
