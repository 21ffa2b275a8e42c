import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Member } from '#features/classes/domain';
import { type Lesson, peopleOnRoll } from '#features/roll/browser';
import { useFields } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { FormDialog } from '#platform/browser/ui';

interface AssignProps {
  lesson: Lesson;
  onAssign(person: Member): Promise<void>;
  onClose(): void;
}

export function AssignDialog({ lesson, onAssign, onClose }: AssignProps): ReactNode {
  const { t } = useTranslation('taps');
  const { values, bind } = useFields({ personId: '' });
  const people = peopleOnRoll(lesson, true);
  const person = people.find(({ id }) => id === values.personId);

  const choices = people.map(({ id, name, externalId }) => ({ value: id, label: dotted(name, externalId) }));

  return (
    <FormDialog
      title={t('assign.title')}
      submitLabel={t('assign.submit')}
      disabled={!person}
      onSubmit={async () => person && onAssign(person)}
      onClose={onClose}
    >
      <NativeSelect
        label={t('assign.whose')}
        data={[{ value: '', label: t('assign.choose') }, ...choices]}
        {...bind('personId')}
      />
    </FormDialog>
  );
}
