import { Textarea } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useReportAction } from '#features/moderation/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { ActionMenu, Byline, Form, Pages, Prose, useCommand, useDialog } from '#platform/browser/ui';
import type { Comment } from '../domain';
import { api } from './api';
import styles from './classroom.module.css';

interface ThreadProps {
  name: string;
  load(before?: string): Promise<{ items: Comment[]; hasMore: boolean }>;
  /** Without it, the thread can only be read. */
  write?(text: string): Promise<unknown>;
  /** The viewer may remove the comments of others. */
  moderates?: boolean;
}

export function Thread({ name, load, write, moderates }: ThreadProps): ReactNode {
  const { t } = useTranslation(['classroom', 'common']);
  const { values, set, bind } = useFields({ text: '' });
  const [[dialog, open], run, viewer] = [useDialog(), useCommand(), useViewer()];
  const report = useReportAction(open);
  const removal = (id: string, removed: boolean) => (): Promise<unknown> =>
    api.call('PUT /comments/:id/removed', { params: { id }, body: { removed } });

  return (
    <>
      <div className={styles.thread}>
        <Pages<Comment> queryKey={['comments', name]} load={(last) => load(last?.id)} empty={null}>
          {(comments) =>
            comments.map(({ id, author, text, createdAt }) => (
              <div key={id} className={styles.comment}>
                <Byline name={author.name} at={createdAt}>
                  <ActionMenu
                    name={t('commentBy', author)}
                    actions={[
                      (moderates || author.id === viewer.id) && {
                        label: t('common:remove'),
                        icon: IconTrash,
                        run: () => run(removal(id, true), t('commentRemoved'), removal(id, false)),
                      },
                      author.id !== viewer.id && report('comment', id),
                    ]}
                  />
                </Byline>
                <Prose>{text}</Prose>
              </div>
            ))
          }
        </Pages>
      </div>
      {write && (
        <Form submitLabel={t('send')} onSubmit={() => write(values.text)} onDone={() => set({ text: '' })}>
          <Textarea
            aria-label={t('writeComment')}
            placeholder={t('writeComment')}
            required
            rows={2}
            maxLength={4000}
            {...bind('text')}
          />
        </Form>
      )}
      {dialog}
    </>
  );
}
