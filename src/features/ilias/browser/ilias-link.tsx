import { IconFolders } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { isStaff } from '#core/actor';
import { useArea, useViewer } from '#platform/browser/state';
import { LinkList } from '#platform/browser/ui';
import { api } from './api';

/** For staff at a site that has an ILIAS. */
export function IliasLink({ label }: { label: string }): ReactNode {
  const [viewer, hasArea] = [useViewer(), useArea('integrations')];
  const { data } = useQuery({ ...api.query('GET /ilias'), enabled: hasArea && isStaff(viewer) });

  return data?.server && <LinkList links={[{ to: '/ilias', icon: IconFolders, title: label }]} />;
}
