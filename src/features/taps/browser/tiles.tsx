import { IconHandFinger, IconLogout, IconNfc, IconQrcode } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAttending, type Status } from '#core/status';
import { happenedAt, isDefault, type Mark } from '#features/marks/domain';
import { Avatar } from '#features/people/browser';
import { type Lesson, peopleOnRoll } from '#features/roll/browser';
import { useFormats } from '#platform/browser/text';
import { StatusTag } from '#platform/browser/ui';
import styles from './taps.module.css';

const WAYS = { card: IconNfc, hand: IconHandFinger, other: IconQrcode };

/** Plain values only, so that a tap draws one tile again. */
interface TileProps {
  id: string;
  name: string;
  photoId: string | null;
  status: Status | null;
  way?: keyof typeof WAYS;
  time?: string;
  leftAt?: string;
  onChoose?(personId: string): void;
}

const Tile = memo(function Tile({ id, name, photoId, status, way, time, leftAt, onChoose }: TileProps): ReactNode {
  const { t } = useTranslation('taps');
  const Way = way && WAYS[way];

  const content = (
    <>
      <Avatar person={{ id, name, photoId }} size={32} />
      <span className={styles.who}>
        <strong>{name}</strong>
        <small>
          {Way && <Way size={14} aria-hidden />}
          {way ? `${t(`ways.${way}`)} ${time}` : t('noTap')}
          {leftAt && <IconLogout size={14} role="img" aria-label={t('meanings.exit')} />}
          {leftAt}
        </small>
      </span>
      <StatusTag status={status} />
    </>
  );

  return (
    <li className={styles.tile} data-person={id} data-here={isAttending(status)}>
      {onChoose ? (
        <button type="button" onClick={() => onChoose(id)}>
          {content}
        </button>
      ) : (
        <div>{content}</div>
      )}
    </li>
  );
});

function wayOf(mark: Mark | undefined): TileProps['way'] {
  if (!mark || isDefault(mark)) return undefined;
  if (mark.basis === 'hand') return 'hand';

  return mark.method === 'card' ? 'card' : 'other';
}

/** Everyone on the roll, with how and when they were marked. */
export function Tiles({ lesson, onChoose }: { lesson: Lesson; onChoose?: TileProps['onChoose'] }): ReactNode {
  const { time } = useFormats();
  const { zone } = lesson.session;

  return (
    <ul className={styles.tiles}>
      {peopleOnRoll(lesson).map(({ id, name, photoId }) => {
        const { status = null, marks: [mark] = [], stays: [stay] = [] } = lesson.roll.standings.get(id) ?? {};
        const times = {
          time: mark && time(happenedAt(mark), zone),
          leftAt: stay?.leftAt ? time(stay.leftAt, zone) : undefined,
        };

        return <Tile key={id} {...{ id, name, photoId, status, onChoose }} way={wayOf(mark)} {...times} />;
      })}
    </ul>
  );
}
