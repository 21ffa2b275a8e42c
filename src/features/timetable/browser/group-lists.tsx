import { IconRefresh } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { byId, groupBy } from '#core/collections';
import { dotted } from '#platform/browser/text';
import { Columns, List, Row, Section, Tag } from '#platform/browser/ui';
import type { HomeGroup, Structure, YearOverview } from '../domain';
import { ClashTag } from './notices';

export function planAndShift({ plans, shifts }: Structure, group: HomeGroup): string {
  const named = byId([...plans, ...shifts]);

  return dotted(named.get(group.planId)?.name, named.get(group.shiftId)?.name);
}

export function GroupLists({
  structure,
  overview: { homeGroups, clashes },
}: {
  structure: Structure;
  overview: YearOverview;
}): ReactNode {
  const { t } = useTranslation('timetable');

  return (
    <Columns>
      {[...groupBy(homeGroups, (group) => planAndShift(structure, group))].map(([title, groups]) => (
        <Section key={title} title={title}>
          <List>
            {groups.map(({ id, name, level, members, lessons, pending }) => (
              <Row
                key={id}
                title={name}
                detail={dotted(
                  level && t('groups.ofLevel', { level }),
                  t('members.count', { count: members }),
                  t('grid.count', { count: lessons }),
                )}
                link={{ to: '/timetable/groups/$homeGroupId', params: { homeGroupId: id } }}
                tag={
                  <>
                    <ClashTag
                      count={clashes.filter((clash) => clash.lessons.some((one) => one.homeGroupId === id)).length}
                    />
                    {pending && (
                      <Tag tone="yellow" icon={IconRefresh}>
                        {t('generate.changed')}
                      </Tag>
                    )}
                  </>
                }
              />
            ))}
          </List>
        </Section>
      ))}
    </Columns>
  );
}
