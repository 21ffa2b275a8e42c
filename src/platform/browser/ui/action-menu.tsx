import { ActionIcon, Button } from '@mantine/core';
import { type Icon, IconDotsVertical } from '@tabler/icons-react';
import { type CSSProperties, type MouseEvent, type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import styles from './dialog.module.css';
import { Modal } from './modal';

export interface MenuAction {
  label: string;
  icon: Icon;
  run(): void;
}

interface ActionMenuProps {
  /** What the actions apply to. */
  name: string;
  /** Falsy ones are left out, so that an action can be given with its condition. */
  actions: (MenuAction | false | null | undefined)[];
  /** Replaces the three dots. */
  button?: Omit<MenuAction, 'run'> & { variant?: 'default' };
}

/** Below the button, or above it in the lower half of the window. */
function placeBeside(button: Element): CSSProperties {
  const { top, bottom, right } = button.getBoundingClientRect();
  const [above, below] = top < innerHeight / 2 ? [`${bottom + 4}px`, 'auto'] : ['auto', `${innerHeight - top + 4}px`];

  return { '--place': `${above} ${document.documentElement.clientWidth - right}px ${below} auto` } as CSSProperties;
}

export function ActionMenu({ name, actions, button }: ActionMenuProps): ReactNode {
  const { t } = useTranslation();
  const [place, setPlace] = useState<CSSProperties>();
  const offered = actions.filter((action) => !!action);
  if (offered.length === 0) return null;

  const opener = {
    'aria-haspopup': 'dialog',
    onClick: (event: MouseEvent) => setPlace(placeBeside(event.currentTarget)),
  } as const;

  // Closing first returns the focus to the button, where a dialog that the action opens will return it too.
  function choose({ run }: MenuAction): void {
    flushSync(() => setPlace(undefined));
    run();
  }

  return (
    <>
      {button ? (
        <Button {...opener} variant={button.variant} leftSection={<button.icon size={18} aria-hidden />}>
          {button.label}
        </Button>
      ) : (
        <ActionIcon {...opener} aria-label={t('actionsFor', { name })}>
          <IconDotsVertical size={20} aria-hidden />
        </ActionIcon>
      )}
      {place && (
        <Modal label={name} kind="menu" style={place} onClose={() => setPlace(undefined)}>
          <div className={styles.menu}>
            <p>{name}</p>
            {offered.map((action) => (
              <button key={action.label} type="button" onClick={() => choose(action)}>
                <action.icon size={20} aria-hidden /> {action.label}
              </button>
            ))}
          </div>
        </Modal>
      )}
    </>
  );
}
