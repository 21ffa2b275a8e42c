import { Button } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function mailLink(address: string): string {
  return `mailto:${encodeURIComponent(address).replace('%40', '@')}`;
}

/** To another site, a telephone or a mail program. The caller has checked the address. */
export function WebLink({ href, icon: LinkIcon, children }: { href: string; icon: Icon; children: string }): ReactNode {
  return (
    <Button
      variant="default"
      component="a"
      href={href}
      target={href.startsWith('http') ? '_blank' : undefined}
      rel="noopener noreferrer"
      maw="100%"
      leftSection={<LinkIcon size={18} aria-hidden />}
    >
      {children}
    </Button>
  );
}
