import type { ReactNode } from 'react';
import { DemoCards } from '#features/demo/browser';
import { TapScreen } from '#features/taps/browser';

export { CardsScreen } from '#features/cards/browser';
export { KiosksScreen } from '#features/kiosk/browser';

export function Taps(): ReactNode {
  return <TapScreen actions={<DemoCards />} />;
}
