import { Anchor, Button, Group, Stack, Textarea } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { v4 as randomSalt } from 'uuid';
import { STATUSES, type Status } from '#core/status';
import type { Member } from '#features/classes/domain';
import { MAX_NOTE_LENGTH } from '#features/marks/domain';
import { Avatar } from '#features/people/browser';
import { useFormats } from '#platform/browser/text';
import { Dialog, Notice, StatusTag, toastError } from '#platform/browser/ui';
import { type Action, offered, setStatus, writeNote } from '../domain';
import { act } from './act';
import { MarkHistory } from './mark-history';
import type { RollView } from './read-roll';
import { StatusChoices } from './status-choices';
import { StayFields } from './stay-fields';

interface PersonDialogProps {
  view: RollView;
  person: Member;
  isLocked: boolean;
  onMark(action: Action): void;
  onClose(): void;
}

export function PersonDialog({ view, person, isLocked, onMark, onClose }: PersonDialogProps): ReactNode {
  const { t } = useTranslation(['roll', 'common']);
  const formats = useFormats();
  const standing = view.roll.standings.get(person.id);
  const savedNote = standing?.notes.find((entry) => entry.note)?.note?.text ?? '';
  const [typed, setTyped] = useState<string>();

  // However the dialog is left, a note that was typed is kept.
  function finish(): void {
    const text = typed?.trim() ?? savedNote;
    if (text === savedNote) onClose();
    else act(view.session, writeNote(person.id, text, randomSalt())).then(onClose, toastError);
  }

  function choose(status: Status): void {
    onMark(setStatus(person.id, status));
    finish();
  }

  return (
    <Dialog title={person.name} onClose={finish}>
      <Stack>
        <Group>
          <Avatar person={person} size={64} />
          <Stack gap={4} align="flex-start">
            <StatusTag status={standing?.status ?? null} />
            {!view.carried.isCover && (
              <Anchor
                size="sm"
                renderRoot={(props) => <Link {...props} to="/people/$personId" params={{ personId: person.id }} />}
              >
                {t('seeRecord')}
              </Anchor>
            )}
          </Stack>
        </Group>
        {standing?.disputed && (
          <Notice tone="orange" icon={IconAlertTriangle}>
            {t('disputeHelp')}
          </Notice>
        )}
        {standing?.excuse?.status && <Notice>{t('excuseHelp')}</Notice>}
        {view.roll.state === 'closed' || isLocked ? (
          <Notice tone="grey">{t(isLocked ? 'time.over' : 'reopenToCorrect')}</Notice>
        ) : (
          <>
            <StatusChoices
              choices={offered(STATUSES, view.carried.rules)}
              current={standing?.status ?? null}
              label={formats.status}
              onChoose={choose}
            />
            <StayFields lesson={view} personId={person.id} onMark={onMark} />
          </>
        )}
        <Textarea
          label={t('note')}
          description={t('noteHint')}
          maxLength={MAX_NOTE_LENGTH}
          rows={2}
          value={typed ?? savedNote}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        <Button onClick={finish}>{t('common:done')}</Button>
        <MarkHistory view={view} personId={person.id} />
      </Stack>
    </Dialog>
  );
}
