import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate, useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { FileList } from '#features/files/browser';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { ActionMenu, Card, Loaded, Page, Prose, useCommand, useDialog } from '#platform/browser/ui';
import type { Assignment } from '../domain';
import { api } from './api';
import { AssignmentDialog } from './assignment-dialog';
import { Submissions } from './marking';
import { OwnWork } from './own-work';

function Actions({ assignment }: { assignment: Assignment }): ReactNode {
  const { t } = useTranslation(['assignments', 'common']);
  const [[dialog, open], run, navigate] = [useDialog(), useCommand(), useNavigate()];
  const { id, classId, name } = assignment;
  const setRemoved = (removed: boolean): Promise<unknown> =>
    api.call('PUT /assignments/:id/removed', { params: { id }, body: { removed } });
  const leave = (): Promise<void> =>
    navigate({ to: '/classroom/$classId/$tab', params: { classId, tab: 'work' }, replace: true });

  return (
    <>
      <ActionMenu
        name={name}
        actions={[
          {
            label: t('common:edit'),
            icon: IconPencil,
            run: () => open((close) => <AssignmentDialog classId={classId} assignment={assignment} onClose={close} />),
          },
          {
            label: t('common:remove'),
            icon: IconTrash,
            run: () =>
              run(
                () => setRemoved(true).then(leave),
                t('removed'),
                () => setRemoved(false),
              ),
          },
        ]}
      />
      {dialog}
    </>
  );
}

export function AssignmentScreen(): ReactNode {
  const { t } = useTranslation('assignments');
  const { assignmentId: id } = useParams({ from: '/app/assignments/$assignmentId' });
  const query = useQuery(api.query('GET /assignments/:id', { params: { id } }));
  const [{ data }, formats, { zone }] = [query, useFormats(), useViewer().site];

  return (
    <Page
      title={data?.name ?? t('one')}
      subtitle={data && dotted(data.className, t('dueAt', { moment: formats.moment(data.dueAt, zone) }))}
      actions={data?.canManage && !data.archived && <Actions assignment={data} />}
      back="history"
      narrow
    >
      <Loaded query={query}>
        {(assignment) => (
          <>
            {(assignment.text || assignment.files.length > 0) && (
              <Card>
                <Prose>{assignment.text}</Prose>
                <FileList files={assignment.files} />
              </Card>
            )}
            {assignment.canManage ? (
              <Submissions assignment={assignment} />
            ) : (
              assignment.submissions.map((work) => (
                <OwnWork key={work.student.id} assignment={assignment} work={work} />
              ))
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
