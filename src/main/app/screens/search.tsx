import type { ReactNode } from 'react';
import { SearchScreen } from '#features/search/browser';
import { useDestinations } from '../destinations';
import { useMenu } from '../menu';

export function Search(): ReactNode {
  const tabs = useDestinations().map(({ to, icon, label }) => ({ to, icon, title: label }));
  const others = useMenu().filter(({ to }) => !tabs.some((tab) => tab.to === to));

  return <SearchScreen screens={[...tabs, ...others]} />;
}
