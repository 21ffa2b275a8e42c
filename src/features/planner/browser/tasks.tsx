import { IconCheck, IconChecklist, IconClockExclamation, IconSchool } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { compareText, groupBy } from '#core/collections';
import { matchesSearch } from '#core/text';
import { addDays, wallClockAt } from '#core/time';
import { useKept } from '#features/guide/browser';
import { useToday, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  EmptyState,
  List,
  type OpenDialog,
  Row,
  RowTick,
  Section,
  Tag,
  toastError,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import type { Due } from '../domain';
import { api } from './api';
import { ItemDialog } from './item-dialog';
import { ItemTag } from './item-tag';
import { saveItem, useCourses, useItems } from './planner';
import type { LocalItem } from './store';

export const dueSource = { name: 'due', query: api.query('GET /me/due') };

/** A task, or work that a teacher set. `when` is the site's wall clock, as far as it is given. */
type Todo = { id: string; courseId: string; when: string; isDone: boolean } & (
  | { task: LocalItem }
  | { task?: undefined; work: Due }
);

function useTodos(): Todo[] {
  const [items = [], due, { zone }] = [useItems(), useKept(dueSource), useViewer().site];

  return [
    ...items
      .filter(({ kind }) => kind === 'task')
      .map((task) => ({
        id: task.id,
        courseId: task.parentId ?? '',
        when: dotted(task.day, task.time),
        isDone: task.isDone,
        task,
      })),
    ...(due?.data.due ?? []).map((work) => ({
      id: work.id,
      courseId: work.classId,
      when: dotted(...Object.values(wallClockAt(work.dueAt, zone))),
      isDone: work.isDone,
      work,
    })),
  ].sort(
    (a, b) =>
      Number(a.isDone) - Number(b.isDone) || compareText(a.when || 'z', b.when || 'z') || compareText(a.id, b.id),
  );
}

function TodoRow({ todo, course, open }: { todo: Todo; course?: string; open: OpenDialog }): ReactNode {
  const { t } = useTranslation('planner');
  const [formats, today] = [useFormats(), useToday()];
  const [day, time] = todo.when.split(' · ');
  const detail = dotted(course, day && formats.day(day, 'withWeekday'), time);
  const overdue = !todo.isDone && !!day && day < today && (
    <Tag tone="red" icon={IconClockExclamation}>
      {t('overdue')}
    </Tag>
  );

  if (!todo.task) {
    const { id, kind, title } = todo.work;
    const link =
      kind === 'assignment'
        ? ({ to: '/assignments/$assignmentId', params: { assignmentId: id } } as const)
        : ({ to: '/quizzes/$quizId', params: { quizId: id } } as const);

    return (
      <Row
        lead={todo.isDone ? <IconCheck aria-label={t('isDone')} /> : <IconSchool aria-hidden />}
        title={title}
        detail={detail}
        tag={overdue}
        link={link}
      />
    );
  }

  const { task } = todo;

  return (
    <Row
      before={
        <RowTick
          label={t('markDone', task)}
          isTicked={task.isDone}
          onChange={() => saveItem(task, { isDone: !task.isDone }).catch(toastError)}
        />
      }
      title={task.isDone ? <s>{task.title}</s> : task.title}
      detail={detail}
      tag={overdue || <ItemTag item={task} />}
      onClick={() => open((close) => <ItemDialog kind="task" item={task} onClose={close} />)}
    />
  );
}

export function Tasks({ search, open }: { search: string; open: OpenDialog }): ReactNode {
  const { t } = useTranslation('planner');
  const courses = useCourses();
  const [todos, more] = useFirstItems(
    useTodos().filter((todo) =>
      matchesSearch(todo.task ? `${todo.task.title} ${todo.task.text}` : todo.work.title, search),
    ),
  );

  if (todos.length === 0) return <EmptyState icon={IconChecklist} title={t('noTasks')} text={t('noTasksText')} />;

  return (
    <>
      {[...groupBy(todos, ({ courseId }) => courses.get(courseId) ?? t('noCourse'))].map(([course, ofCourse]) => (
        <Section key={course} title={course}>
          <List>
            {ofCourse.map((todo) => (
              <TodoRow key={todo.id} todo={todo} open={open} />
            ))}
          </List>
        </Section>
      ))}
      {more}
    </>
  );
}

export function DueSoon(): ReactNode {
  const { t } = useTranslation('planner');
  const [[dialog, open], courses, nextWeek] = [useDialog(), useCourses(), addDays(useToday(), 8)];
  const todos = useTodos().filter(({ isDone, when }) => !isDone && when && when < nextWeek);

  return (
    <>
      {todos.length > 0 && (
        <Section title={t('dueSoon')}>
          <List>
            {todos.slice(0, 4).map((todo) => (
              <TodoRow key={todo.id} todo={todo} course={courses.get(todo.courseId)} open={open} />
            ))}
          </List>
        </Section>
      )}
      {dialog}
    </>
  );
}
