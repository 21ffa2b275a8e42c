import { IconDownload, IconNote, IconUpload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { groupBy, unique } from '#core/collections';
import { matchesSearch } from '#core/text';
import { useLiveGuide } from '#features/guide/browser';
import { useFields, useSignal, useToday } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  EmptyState,
  ErrorNotice,
  List,
  Loading,
  type OpenDialog,
  Page,
  Row,
  SearchInput,
  Section,
  Segments,
  saveFile,
  Toolbar,
  toastError,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import { exportPlanner } from './archive';
import { ItemDialog } from './item-dialog';
import { ItemTag } from './item-tag';
import { NoteDialog } from './note-dialog';
import { plannerFailure, syncPlanner, useCourses, useItems } from './planner';
import { RestoreDialog } from './restore-dialog';
import type { LocalItem } from './store';
import { Tasks } from './tasks';

const VIEWS = ['task', 'note', 'course'] as const;

interface ViewProps {
  items: LocalItem[];
  search: string;
  open: OpenDialog;
}

function Notes({ items, search, open }: ViewProps): ReactNode {
  const { t } = useTranslation('planner');
  const [courses, partsOf] = [useCourses(), groupBy(items, ({ parentId }) => parentId)];
  const [notes, more] = useFirstItems(
    items
      .filter(
        ({ kind, title, text, parentId }) =>
          kind === 'note' && matchesSearch(`${title} ${text} ${courses.get(parentId ?? '') ?? ''}`, search),
      )
      .sort((a, b) => a.title.localeCompare(b.title)),
  );

  if (notes.length === 0) return <EmptyState icon={IconNote} title={t('noNotes')} text={t('noNotesText')} />;

  return (
    <>
      {[...groupBy(notes, ({ parentId }) => courses.get(parentId ?? '') ?? t('noCourse'))].map(([course, ofCourse]) => (
        <Section key={course} title={course}>
          <List>
            {ofCourse.map((note) => (
              <Row
                key={note.id}
                title={note.title}
                detail={dotted(
                  note.text.slice(0, 100),
                  ...unique((partsOf.get(note.id) ?? []).map(({ kind }) => t(`kinds.${kind}`))),
                )}
                tag={<ItemTag item={partsOf.get(note.id)?.find(({ state }) => state === 'queued') ?? note} />}
                onClick={() => open((close) => <NoteDialog note={note} onClose={close} />)}
              />
            ))}
          </List>
        </Section>
      ))}
      {more}
    </>
  );
}

function Courses({ items, search, open }: ViewProps): ReactNode {
  const { t } = useTranslation('planner');

  return (
    <Section title={t('ownCourses')} hint={t('ownCoursesHint')}>
      <List empty={t('noCourses')}>
        {items
          .filter(({ kind, title }) => kind === 'course' && matchesSearch(title, search))
          .map((course) => (
            <Row
              key={course.id}
              title={course.title}
              tag={<ItemTag item={course} />}
              onClick={() => open((close) => <ItemDialog kind="course" item={course} onClose={close} />)}
            />
          ))}
      </List>
    </Section>
  );
}

export function PlannerScreen(): ReactNode {
  const { t } = useTranslation('planner');
  const { values, set } = useFields({ view: 'task' as (typeof VIEWS)[number], search: '' });
  const [[dialog, open], items, today, { view, search }] = [useDialog(), useItems(), useToday(), values];

  const add = (): void =>
    open((close) => (view === 'note' ? <NoteDialog onClose={close} /> : <ItemDialog kind={view} onClose={close} />));
  const actions = [
    { label: t('export'), icon: IconDownload, run: () => exportPlanner(today).then(saveFile, toastError) },
    { label: t('restore'), icon: IconUpload, run: () => open((close) => <RestoreDialog onClose={close} />) },
  ];

  useLiveGuide(syncPlanner);

  return (
    <Page
      title={t('title')}
      subtitle={t('isPrivate')}
      back="history"
      actions={<ActionMenu name={t('title')} actions={actions} />}
      narrow
    >
      <ErrorNotice error={useSignal(plannerFailure)} retry={syncPlanner} />
      <Segments
        label={t('title')}
        options={VIEWS.map((value) => ({ value, label: t(`views.${value}`) }))}
        value={view}
        onChoose={(view) => set({ view })}
      />
      <Toolbar spread>
        <SearchInput label={t('search')} value={search} onChange={(search) => set({ search })} />
        <AddButton label={t(`add.${view}`)} onClick={add} />
      </Toolbar>
      {!items && <Loading />}
      {items && view === 'task' && <Tasks search={search} open={open} />}
      {items && view === 'note' && <Notes items={items} search={search} open={open} />}
      {items && view === 'course' && <Courses items={items} search={search} open={open} />}
      {dialog}
    </Page>
  );
}
