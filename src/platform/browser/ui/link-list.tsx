import type { Icon } from '@tabler/icons-react';
import type { LinkProps } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { List, Row } from './list';

export interface ListedLink extends Pick<LinkProps, 'to' | 'params'> {
  icon: Icon;
  title: string;
  detail?: string;
}

/** Falsy ones are left out, so that a link can be given with its condition. */
export function LinkList({ links }: { links: (ListedLink | false)[] }): ReactNode {
  return (
    <List>
      {links
        .filter((link) => !!link)
        .map(({ to, params, icon: LinkIcon, ...words }) => (
          <Row key={to} lead={<LinkIcon aria-hidden />} link={{ to, params }} {...words} />
        ))}
    </List>
  );
}
