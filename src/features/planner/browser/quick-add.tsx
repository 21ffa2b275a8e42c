import { IconCamera, IconChecklist, IconNote, IconPlus, IconSchool } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ActionMenu, useDialog } from '#platform/browser/ui';
import { ItemDialog } from './item-dialog';
import { NoteDialog } from './note-dialog';
import styles from './planner.module.css';

/** It floats over lists. Among tiles that would hide one, so there it takes a place of its own. */
export function QuickAdd({ isFloating }: { isFloating?: boolean }): ReactNode {
  const { t } = useTranslation('planner');
  const [dialog, open] = useDialog();
  const item = (kind: 'task' | 'course') => (): void => open((close) => <ItemDialog kind={kind} onClose={close} />);
  const note = (asksForPhoto: boolean) => (): void =>
    open((close) => <NoteDialog asksForPhoto={asksForPhoto} onClose={close} />);

  return (
    <div className={isFloating ? styles.floating : styles.placed}>
      <ActionMenu
        name={t('quickAdd')}
        button={{ label: t('quickAdd'), icon: IconPlus }}
        actions={[
          { label: t('kinds.task'), icon: IconChecklist, run: item('task') },
          { label: t('kinds.note'), icon: IconNote, run: note(false) },
          { label: t('kinds.photo'), icon: IconCamera, run: note(true) },
          { label: t('kinds.course'), icon: IconSchool, run: item('course') },
        ]}
      />
      {dialog}
    </div>
  );
}
