import {
  IconAlertTriangle,
  IconCloudCheck,
  IconDeviceMobileCheck,
  IconDots,
  IconLogin2,
  IconLogout,
  IconNote,
} from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Status } from '#core/status';
import { Avatar } from '#features/people/browser';
import { useFormats } from '#platform/browser/text';
import { StatusTag, statusLook } from '#platform/browser/ui';
import { type Action, CYCLE, enter, leave, offered, setStatus, tap } from '../domain';
import styles from './roll-row.module.css';

/** Plain values only, so that a tap draws one row again and not five hundred. */
interface RollRowProps {
  id: string;
  number: number;
  name: string;
  /** Shown to tell namesakes apart. */
  externalId: string | null;
  photoId: string | null;
  status: Status | null;
  time: string | undefined;
  isQueued: boolean;
  note: string | undefined;
  disputed: boolean;
  /** Their group if it is another, their times and hours, and how the mark arrived. */
  remark: string;
  isVisitor: boolean;
  offersLate: boolean;
  /** In a class that records times, what they can do next. */
  door?: 'enter' | 'leave' | 'gone';
  isOpen: boolean;
  /** Where there is room for a button for each status. */
  hasPicker: boolean;
  onMark(action: Action): void;
  onDetails(personId: string): void;
}

function Picker({ id, name, status, offersLate, onMark }: RollRowProps): ReactNode {
  const formats = useFormats();

  return offered(CYCLE, { offersLate }).map((choice) => {
    const { tone, icon: ChoiceIcon } = statusLook(choice);

    // Out of the tab order, since each has a key of its own.
    return (
      <button
        key={choice}
        type="button"
        tabIndex={-1}
        className={styles.choice}
        data-tone={tone}
        title={formats.status(choice)}
        aria-label={`${formats.status(choice)}: ${name}`}
        aria-pressed={choice === status}
        onClick={() => onMark(setStatus(id, choice))}
      >
        <ChoiceIcon size={18} aria-hidden />
      </button>
    );
  });
}

function DoorButton({ id, name, door, onMark }: RollRowProps): ReactNode {
  const { t } = useTranslation('roll');
  const [label, Sign, action] =
    door === 'enter' ? [t('enters', { name }), IconLogin2, enter] : [t('leaves', { name }), IconLogout, leave];

  return (
    <button
      type="button"
      className={styles.more}
      title={label}
      aria-label={label}
      disabled={door === 'gone'}
      onClick={() => onMark(action(id))}
    >
      <Sign size={20} aria-hidden />
    </button>
  );
}

function Details({ externalId, time, isQueued, note, remark, disputed }: RollRowProps): ReactNode {
  const { t } = useTranslation('roll');
  const Place = isQueued ? IconDeviceMobileCheck : IconCloudCheck;

  return (
    <span className={styles.details}>
      {externalId && <span>{externalId}</span>}
      {time && (
        <span>
          <Place size={14} role="img" aria-label={t(isQueued ? 'onDevice' : 'onServer')} /> {time}
        </span>
      )}
      {remark && <span>{remark}</span>}
      {disputed && (
        <span className={styles.disputed} data-tone="red">
          <IconAlertTriangle size={14} aria-hidden /> {t('disputed')}
        </span>
      )}
      {note && (
        <span className={styles.note}>
          <IconNote size={14} aria-hidden /> <span>{note}</span>
        </span>
      )}
    </span>
  );
}

export const RollRow = memo(function RollRow(props: RollRowProps): ReactNode {
  const { id, number, name, photoId, status, isOpen, hasPicker, onMark, onDetails } = props;
  const { t } = useTranslation('roll');

  return (
    <li
      className={styles.row}
      data-person={id}
      data-tone={statusLook(status).tone}
      data-notable={status !== null && status !== 'present'}
    >
      <button
        type="button"
        className={styles.main}
        onClick={() => (isOpen ? onMark(tap(id, props.isVisitor, props)) : onDetails(id))}
      >
        <span className={styles.number}>{number}</span>
        <Avatar person={{ id, name, photoId }} />
        <span className={styles.text}>
          <span className={styles.name}>{name}</span>
          <Details {...props} />
        </span>
        <span className={styles.status}>
          <StatusTag status={status} />
        </span>
      </button>
      {isOpen && props.door && <DoorButton {...props} />}
      {isOpen && hasPicker && <Picker {...props} />}
      <button type="button" className={styles.more} aria-label={t('moreFor', { name })} onClick={() => onDetails(id)}>
        <IconDots size={20} aria-hidden />
      </button>
    </li>
  );
});
