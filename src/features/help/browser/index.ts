export { HelpPagesScreen } from './help-screen';
export { applyLook, helpSource, LookSection, useOptions } from './look';
export { OptionsSection } from './options-section';
export { Tips } from './tips';
