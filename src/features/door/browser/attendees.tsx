import { Checkbox } from '@mantine/core';
import { IconArrowBackUp, IconFlag, IconPencil, IconUsers } from '@tabler/icons-react';
import { type ReactNode, useDeferredValue, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { WholeEvent } from '#features/events/domain';
import { DetailFields, detailsIn, typedDetails, useDescribeParticipant } from '#features/participants/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { currentLanguage, dotted, useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  EmptyState,
  FormDialog,
  List,
  type MenuAction,
  NothingFound,
  Pages,
  Row,
  SearchInput,
  Section,
  Tag,
  Toolbar,
  useDialog,
} from '#platform/browser/ui';
import { type Attendee, remarkTexts } from '../domain';
import { api } from './api';

export interface AttendeesProps {
  event: WholeEvent;
  sessionId: string;
  /** One more thing to do for someone who has a name. */
  extra?(participantId: string): MenuAction | false;
}

function DetailsDialog({
  attendee,
  categories,
  onClose,
}: {
  attendee: Attendee;
  categories: string[];
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('door');
  const fields = useFields(typedDetails(attendee.participant));

  return (
    <FormDialog
      title={t('attendees.edit')}
      onSubmit={() =>
        api.call('PUT /admissions/:id/details', { params: { id: attendee.id }, body: detailsIn(fields.values) })
      }
      onClose={onClose}
    >
      <DetailFields {...fields} categories={categories} />
    </FormDialog>
  );
}

function AttendeeRow({ attendee, event, extra }: { attendee: Attendee } & AttendeesProps): ReactNode {
  const { t } = useTranslation(['door', 'participants']);
  const { zone } = useViewer().site;
  const [formats, describe] = [useFormats(), useDescribeParticipant()];
  const [dialog, open] = useDialog();
  const { id, at, participant, alias, school, age, scannedBy, remarks } = attendee;
  const name = alias ?? participant.name;
  const title = name ?? t(participant.consentedAt ? 'participants:nameless' : 'attendees.anonymous');

  const edit = (): void =>
    open((close) => <DetailsDialog attendee={attendee} categories={event.categories} onClose={close} />);
  const withdraw = (): void =>
    open((close) => (
      <FormDialog
        title={title}
        submitLabel={t('attendees.withdraw')}
        onSubmit={() => api.call('DELETE /admissions/:id', { params: { id } })}
        onClose={close}
      >
        {t('attendees.withdrawText')}
      </FormDialog>
    ));
  const actions = [
    participant.consentedAt !== null && { label: t('attendees.edit'), icon: IconPencil, run: edit },
    name !== null && extra?.(participant.id),
    { label: t('attendees.withdraw'), icon: IconArrowBackUp, run: withdraw },
  ];

  return (
    <Row
      title={title}
      detail={dotted(
        formats.exactTime(at, zone),
        describe(participant, age !== null && t('attendees.age', { count: age })),
        school,
        scannedBy && t('attendees.by', { name: scannedBy }),
      )}
      tag={
        remarks.length > 0 && (
          <Tag tone="orange" icon={IconFlag}>
            {remarkTexts(attendee, currentLanguage()).join(', ')}
          </Tag>
        )
      }
      after={
        event.canManage && (
          <>
            <ActionMenu name={title} actions={actions} />
            {dialog}
          </>
        )
      }
    />
  );
}

export function Attendees(props: AttendeesProps): ReactNode {
  const { t } = useTranslation('door');
  const [typed, setTyped] = useState('');
  const [flagged, setFlagged] = useState(false);
  const search = useDeferredValue(typed);
  const params = { id: props.sessionId };

  function clear(): void {
    setTyped('');
    setFlagged(false);
  }

  return (
    <Section title={t('attendees.title')}>
      <Toolbar>
        <SearchInput label={t('attendees.search')} value={typed} onChange={setTyped} />
        <Checkbox
          label={t('attendees.flagged')}
          checked={flagged}
          onChange={(event) => setFlagged(event.currentTarget.checked)}
        />
      </Toolbar>
      <Pages<Attendee>
        queryKey={['attendees', params, search, flagged]}
        load={(last) =>
          api.call('POST /sittings/:id/attendees', { params, body: { search, flagged, after: last?.id } })
        }
        empty={
          search || flagged ? (
            <NothingFound onClear={clear} />
          ) : (
            <EmptyState icon={IconUsers} title={t('attendees.none')} />
          )
        }
      >
        {(attendees) => (
          <List>
            {attendees.map((attendee) => (
              <AttendeeRow key={attendee.id} attendee={attendee} {...props} />
            ))}
          </List>
        )}
      </Pages>
    </Section>
  );
}
