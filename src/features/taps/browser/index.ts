export { Prompt, startTaps, TapDesk } from './tap-desk';
export { TapScreen } from './tap-screen';
export { useHolders } from './use-holders';
