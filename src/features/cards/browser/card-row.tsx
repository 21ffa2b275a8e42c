import { IconBan, IconCircleCheck, IconId, IconNfc, IconQrcode, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { ActionMenu, Row, Tag, useCommand } from '#platform/browser/ui';
import { BLOCK_REASONS, type Blocked, type Card, partsOf } from '../domain';
import { api } from './api';

const ICONS = { chip: IconNfc, code: IconQrcode, document: IconId };

interface CardRowProps {
  card: Card;
  holderName?: string;
  /** Without it, a card can only be blocked. */
  mayIssue: boolean;
}

export function CardRow({ card, holderName, mayIssue }: CardRowProps): ReactNode {
  const { t } = useTranslation(['cards', 'common']);
  const { zone } = useViewer().site;
  const formats = useFormats();
  const run = useCommand();

  const { kind, value } = partsOf(card.key);
  const Sign = ICONS[kind];
  const name = t(`names.${kind}`, { value });

  const block = (blocked: Blocked) => (): Promise<unknown> =>
    api.call('PUT /cards/:id/blocked', { params: card, body: { blocked } });
  const giveBack = (): Promise<unknown> =>
    api.call('POST /people/:id/cards', { params: { id: card.personId }, body: card });

  const actions = [
    ...BLOCK_REASONS.filter(() => !card.blocked).map((reason) => ({
      label: t(`blockAs.${reason}`),
      icon: IconBan,
      run: () => run(block(reason), t('nowBlocked'), mayIssue ? block(null) : undefined),
    })),
    mayIssue && card.blocked && { label: t('unblock'), icon: IconCircleCheck, run: () => run(block(null)) },
    mayIssue && {
      label: t('takeBack'),
      icon: IconTrash,
      run: () => run(() => api.call('DELETE /cards/:id', { params: card }), t('takenBack'), giveBack),
    },
  ];

  return (
    <Row
      lead={<Sign aria-hidden />}
      title={holderName ?? name}
      detail={dotted(
        holderName && name,
        t(card.blocked ? 'blockedAt' : 'issuedAt', { moment: formats.moment(card.blockedAt ?? card.issuedAt, zone) }),
      )}
      tag={
        card.blocked && (
          <Tag tone="red" icon={IconBan}>
            {t(`blocked.${card.blocked}`)}
          </Tag>
        )
      }
      after={<ActionMenu name={dotted(holderName, name)} actions={actions} />}
    />
  );
}
