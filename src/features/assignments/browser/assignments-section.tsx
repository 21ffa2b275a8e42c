import { IconPencil } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Classroom } from '#features/classroom/domain';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { AddButton, List, Loaded, Row, Section, Tag, useDialog } from '#platform/browser/ui';
import { api } from './api';
import { AssignmentDialog } from './assignment-dialog';
import { WorkTag } from './work-tag';

export function AssignmentsSection({ classroom: { id, canManage, archived } }: { classroom: Classroom }): ReactNode {
  const { t } = useTranslation('assignments');
  const [[dialog, open], formats, { zone }] = [useDialog(), useFormats(), useViewer().site];
  const add = (
    <AddButton
      short
      variant="default"
      label={t('add')}
      onClick={() => open((close) => <AssignmentDialog classId={id} onClose={close} />)}
    />
  );

  return (
    <Section title={t('title')} action={canManage && !archived && add}>
      <Loaded query={useQuery(api.query('GET /classes/:id/assignments', { params: { id } }))}>
        {({ assignments }) => (
          <List empty={t('none')}>
            {assignments.map(({ id: assignmentId, name, dueAt, handedIn, late, toMark }) => (
              <Row
                key={assignmentId}
                title={name}
                detail={dotted(
                  t('dueAt', { moment: formats.moment(dueAt, zone) }),
                  canManage && t('countIn', { count: handedIn }),
                )}
                link={{ to: '/assignments/$assignmentId', params: { assignmentId } }}
                tag={
                  canManage ? (
                    toMark > 0 && (
                      <Tag tone="yellow" icon={IconPencil}>
                        {t('toMark', { count: toMark })}
                      </Tag>
                    )
                  ) : (
                    <WorkTag dueAt={dueAt} isHandedIn={handedIn > 0} isLate={late > 0} isReturned={handedIn > toMark} />
                  )
                }
              />
            ))}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
