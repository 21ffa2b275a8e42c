import { Button, Stack, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { dayAt } from '#core/time';
import { serverOrigin } from '#platform/browser/shell';
import { useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { ConfirmForm, Copy, Dialog, List, Notice, QrCode, Row, useFirstItems } from '#platform/browser/ui';
import { INVITATION_DAYS, type Invitation } from '../domain';
import { api } from './api';
import styles from './slips.module.css';

// After the hash, the secret stays out of the logs of servers and proxies.
export const linkOf = ({ secret }: Invitation): string => `${serverOrigin()}/join#${secret}`;

/** Seen only on paper, where it replaces the whole page. */
function Slips({ invitations }: { invitations: Invitation[] }): ReactNode {
  const { t } = useTranslation('accounts');
  const { site } = useViewer();
  const formats = useFormats();

  return createPortal(
    <div className={styles.slips}>
      {invitations.map((invitation) => (
        <article key={invitation.personId}>
          <QrCode text={linkOf(invitation)} label={invitation.name} size="30mm" />
          <div>
            <strong>{invitation.name}</strong>
            <p>{t('invite.slip', { site: site.name, address: `${serverOrigin()}/join` })}</p>
            <code>{invitation.secret}</code>
            <p>{t('invite.validUntil', { day: formats.day(dayAt(invitation.expiresAt, site.zone)) })}</p>
          </div>
        </article>
      ))}
    </div>,
    document.body,
  );
}

export function Invitations({ invitations }: { invitations: Invitation[] }): ReactNode {
  const { t } = useTranslation('accounts');
  const [shown, more] = useFirstItems(invitations);
  if (invitations.length === 0) return <Notice>{t('invite.nobody')}</Notice>;

  return (
    <Stack>
      <Notice>{t('invite.shownOnce')}</Notice>
      <Button leftSection={<IconPrinter size={18} aria-hidden />} onClick={() => print()}>
        {t('invite.print', { count: invitations.length })}
      </Button>
      <List>
        {shown.map((invitation) => (
          <Row
            key={invitation.personId}
            title={invitation.name}
            detail={linkOf(invitation)}
            after={<Copy value={linkOf(invitation)} />}
          />
        ))}
      </List>
      {more}
      <Slips invitations={invitations} />
    </Stack>
  );
}

interface InviteDialogProps {
  personIds: string[];
  /** For someone who has an account and needs a new password. */
  reset?: boolean;
  /** It asks for the viewer's password, as a reset always does. */
  isGrave?: boolean;
  onClose(): void;
}

export function InviteDialog({ personIds, reset = false, isGrave = reset, onClose }: InviteDialogProps): ReactNode {
  const { t } = useTranslation('accounts');
  const [invitations, setInvitations] = useState<Invitation[]>();

  async function invite(password: string): Promise<void> {
    setInvitations(
      (await api.call('POST /invitations', { body: { personIds, reset, password: isGrave ? password : undefined } }))
        .invitations,
    );
  }

  return (
    <Dialog title={t(reset ? 'invite.resetTitle' : 'invite.title')} size="lg" onClose={onClose}>
      {invitations ? (
        <Invitations invitations={invitations} />
      ) : (
        <ConfirmForm
          isGrave={isGrave}
          submitLabel={t('invite.make', { count: personIds.length })}
          onSubmit={invite}
          onCancel={onClose}
        >
          <Text>{t(reset ? 'invite.resetText' : 'invite.text', { days: INVITATION_DAYS })}</Text>
        </ConfirmForm>
      )}
    </Dialog>
  );
}
