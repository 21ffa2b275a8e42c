import { Button, Textarea, TextInput } from '@mantine/core';
import { IconMessage, IconMessages, IconPencil, IconPresentation, IconTrash } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { groupBy } from '#core/collections';
import { FileList, FilePicker, useUploads } from '#features/files/browser';
import { useReportAction } from '#features/moderation/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  Byline,
  Card,
  Columns,
  EmptyState,
  FormDialog,
  type OpenDialog,
  Pages,
  Prose,
  Section,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { Classroom, Post } from '../domain';
import { api } from './api';
import { Thread } from './thread';

interface PostDialogProps {
  classId: string;
  post?: Post;
  isLecture: boolean;
  onClose(): void;
}

function PostDialog({ classId, post, isLecture, onClose }: PostDialogProps): ReactNode {
  const { t } = useTranslation(['classroom', 'common']);
  const { values, bind } = useFields({
    title: post?.title ?? '',
    text: post?.text ?? '',
    week: String(post?.week ?? 1),
  });
  const uploads = useUploads(post?.files);
  const body = { ...values, week: isLecture ? Number(values.week) : null, fileIds: uploads.fileIds };

  return (
    <FormDialog
      title={post ? t('common:edit') : t(isLecture ? 'addLecture' : 'addPost')}
      submitLabel={post ? undefined : t('publish')}
      disabled={uploads.isBusy}
      onSubmit={() =>
        post
          ? api.call('PUT /posts/:id', { params: { id: post.id }, body })
          : api.call('POST /classes/:id/posts', { params: { id: classId }, body })
      }
      onClose={onClose}
    >
      {isLecture && (
        <Columns min={160}>
          <TextInput label={t('lectureTitle')} required maxLength={200} data-autofocus {...bind('title')} />
          <TextInput type="number" label={t('weekNumber')} required min={1} max={60} {...bind('week')} />
        </Columns>
      )}
      <Textarea label={t('text')} rows={5} maxLength={10_000} data-autofocus {...bind('text')} />
      <FilePicker uploads={uploads} />
    </FormDialog>
  );
}

function PostCard({ post, classroom, open }: { post: Post; classroom: Classroom; open: OpenDialog }): ReactNode {
  const { t } = useTranslation(['classroom', 'common']);
  const [showsComments, setShowsComments] = useState(false);
  const [run, report] = [useCommand(), useReportAction(open)];

  const [params, isOwn] = [{ id: post.id }, post.author.id === useViewer().id];
  const removal = (removed: boolean) => (): Promise<unknown> =>
    api.call('PUT /posts/:id/removed', { params, body: { removed } });
  const write = (text: string): Promise<unknown> => api.call('POST /posts/:id/comments', { params, body: { text } });
  const edit = (): void =>
    open((close) => <PostDialog classId={classroom.id} post={post} isLecture={post.week !== null} onClose={close} />);

  return (
    <article>
      <Card>
        <Byline
          name={post.title || post.author.name}
          at={post.createdAt}
          note={dotted(post.title && post.author.name, post.isEdited && t('edited'))}
        >
          <ActionMenu
            name={post.title || t('postBy', post.author)}
            actions={[
              isOwn && !classroom.archived && { label: t('common:edit'), icon: IconPencil, run: edit },
              (isOwn || classroom.canManage) && {
                label: t('common:remove'),
                icon: IconTrash,
                run: () => run(removal(true), t('postRemoved'), removal(false)),
              },
              !isOwn && report('post', post.id),
            ]}
          />
        </Byline>
        <Prose>{post.text}</Prose>
        <FileList files={post.files} />
        <div>
          <Button
            variant="subtle"
            px="xs"
            aria-expanded={showsComments}
            leftSection={<IconMessage size={18} aria-hidden />}
            onClick={() => setShowsComments(!showsComments)}
          >
            {t('comments', { count: post.commentCount })}
          </Button>
        </div>
        {showsComments && (
          <Thread
            name={post.id}
            load={(before) => api.call('GET /posts/:id/comments', { params, query: { before } })}
            write={classroom.archived ? undefined : write}
            moderates={classroom.canManage}
          />
        )}
      </Card>
    </article>
  );
}

export function Posts({ classroom, lectures = false }: { classroom: Classroom; lectures?: boolean }): ReactNode {
  const { t } = useTranslation('classroom');
  const [dialog, open] = useDialog();
  const { id, archived, canManage } = classroom;

  return (
    <>
      {!archived && (canManage || !lectures) && (
        <AddButton
          label={t(lectures ? 'addLecture' : 'addPost')}
          onClick={() => open((close) => <PostDialog classId={id} isLecture={lectures} onClose={close} />)}
        />
      )}
      <Pages<Post>
        queryKey={['posts', id, lectures]}
        load={(_, offset) => api.call('GET /classes/:id/posts', { params: { id }, query: { lectures, offset } })}
        empty={
          <EmptyState
            icon={lectures ? IconPresentation : IconMessages}
            title={t(lectures ? 'noLectures' : 'noPosts')}
            text={t(lectures ? 'noLecturesText' : 'noPostsText')}
          />
        }
      >
        {(posts) =>
          [...groupBy(posts, ({ week }) => week)].map(([week, ofWeek]) => (
            <Section key={week} title={week ? t('week', { week }) : t('latest')}>
              {ofWeek.map((post) => (
                <PostCard key={post.id} post={post} classroom={classroom} open={open} />
              ))}
            </Section>
          ))
        }
      </Pages>
      {dialog}
    </>
  );
}
