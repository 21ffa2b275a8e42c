import { Button, Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRole, REGISTRARS } from '#core/actor';
import { PeoplePicker, type PickedPerson } from '#features/people/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, FormDialog, toast, useCommand, useDialog } from '#platform/browser/ui';
import type { Advice, Student } from '../domain';
import { api } from './api';

interface AssignProps {
  students?: PickedPerson[];
  advisor?: PickedPerson | null;
}

function AssignDialog({ students = [], advisor, onClose }: AssignProps & { onClose(): void }): ReactNode {
  const { t } = useTranslation(['advising', 'common']);
  const { values, set } = useFields({ students, advisors: advisor ? [advisor] : [] });
  const body = { personIds: values.students.map(({ id }) => id), advisorId: values.advisors[0]?.id ?? null };

  return (
    <FormDialog
      title={t('assign')}
      disabled={body.personIds.length === 0}
      onSubmit={() =>
        api.call('PUT /advisees', { body }).then(() =>
          toast(
            t(body.advisorId ? 'assigned' : 'unassigned', {
              count: body.personIds.length,
              name: values.advisors[0]?.name,
            }),
          ),
        )
      }
      onClose={onClose}
    >
      <PeoplePicker
        label={t('students')}
        having="student"
        value={values.students}
        onChange={(students) => set({ students })}
      />
      <PeoplePicker
        label={t('advisor')}
        having="advisor"
        value={values.advisors}
        onChange={(advisors) => set({ advisors: advisors.slice(-1) })}
      />
      <Text size="sm" c="dimmed">
        {t('assignHint')}
      </Text>
    </FormDialog>
  );
}

export function AssignButton(props: AssignProps): ReactNode {
  const { t } = useTranslation('advising');
  const [dialog, open] = useDialog();

  return (
    <>
      <Button variant="default" onClick={() => open((close) => <AssignDialog {...props} onClose={close} />)}>
        {t('assign')}
      </Button>
      {dialog}
    </>
  );
}

interface AdviceProps extends Advice {
  person: Student & { email: string | null; phone: string | null };
  canAdvise: boolean;
}

export function AdviceCard({ person, advisor, projectConfirmedAt, canAdvise }: AdviceProps): ReactNode {
  const { t } = useTranslation('advising');
  const [viewer, formats, run] = [useViewer(), useFormats(), useCommand()];
  const confirmed =
    projectConfirmedAt && t('confirmedOn', { moment: formats.moment(projectConfirmedAt, viewer.site.zone) });
  const toggle = (): void =>
    run(() =>
      api.call('PUT /people/:id/project-eligibility', {
        params: { id: person.id },
        body: { isEligible: !projectConfirmedAt },
      }),
    );

  return (
    <Card>
      <div>
        <Text style={{ overflowWrap: 'anywhere' }}>{dotted(person.externalId, person.email, person.phone)}</Text>
        <Text c="dimmed">{advisor ? t('advisedBy', advisor) : t('noAdvisor')}</Text>
      </div>
      {canAdvise ? (
        <Checkbox label={t('eligible')} description={confirmed} checked={Boolean(confirmed)} onChange={toggle} />
      ) : (
        confirmed && <Text>{dotted(t('eligible'), confirmed)}</Text>
      )}
      {canAdvise && hasRole(viewer, REGISTRARS) && <AssignButton students={[person]} advisor={advisor} />}
    </Card>
  );
}
