import { Button } from '@mantine/core';
import { IconBooks, IconSchool } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link, useLocation, useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { matchesSearch } from '#core/text';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  AddButton,
  EmptyState,
  FormDialog,
  List,
  Loaded,
  NothingFound,
  Page,
  Row,
  SearchInput,
  Segments,
  Tag,
  Toolbar,
  useFirstItems,
} from '#platform/browser/ui';
import type { ClassSummary } from '../domain';
import { api } from './api';
import { ClassFields, type ClassValues, classBody } from './class-fields';

function NewClassDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('classes');
  const viewer = useViewer();
  const navigate = useNavigate();
  const fields = useFields<ClassValues>({
    name: '',
    code: '',
    courseId: '',
    teachers: viewer.roles.includes('teacher') ? [viewer] : [],
  });

  async function create(): Promise<void> {
    const { id } = await api.call('POST /classes', { body: classBody(fields.values) });
    await navigate({ to: '/classes/$classId/people', params: { classId: id } });
  }

  return (
    <FormDialog title={t('newClass')} submitLabel={t('create')} onSubmit={create} onClose={onClose}>
      <ClassFields {...fields} />
    </FormDialog>
  );
}

function describe({ name, code, course, teachers }: ClassSummary): string {
  return dotted(code !== name && code, course?.name, teachers.map((teacher) => teacher.name).join(', '));
}

function ClassList({ classes }: { classes: ClassSummary[] }): ReactNode {
  const { t } = useTranslation(['classes', 'people']);
  const [search, setSearch] = useState('');
  const [shown, more] = useFirstItems(classes.filter((one) => matchesSearch(`${one.name} ${describe(one)}`, search)));

  return (
    <>
      {classes.length > 8 && (
        <Toolbar>
          <SearchInput label={t('search')} value={search} onChange={setSearch} />
        </Toolbar>
      )}
      {shown.length === 0 ? (
        <NothingFound onClear={() => setSearch('')} />
      ) : (
        <List>
          {shown.map((one) => (
            <Row
              key={one.id}
              title={one.name}
              detail={describe(one)}
              tag={<Tag>{t('people:count', { count: one.memberCount })}</Tag>}
              link={{ to: '/classes/$classId', params: { classId: one.id } }}
            />
          ))}
        </List>
      )}
      {more}
    </>
  );
}

/** `join` is how a student adds a class. */
export function ClassesScreen({ join, children }: { join: ReactNode; children: ReactNode }): ReactNode {
  const { t } = useTranslation(['classes', 'common']);
  const { hash } = useLocation();
  const [isAdding, setAdding] = useState(hash === 'new');
  const [shelf, setShelf] = useState<'current' | 'archived'>('current');
  const query = useQuery(api.query('GET /classes', { query: { archived: shelf === 'archived' } }));

  const canCreate = query.data?.canCreate;

  const add = canCreate && <AddButton label={t('newClass')} onClick={() => setAdding(true)} />;
  const empty = (
    <EmptyState
      icon={IconSchool}
      title={t(`none.${shelf}`)}
      text={shelf === 'current' && canCreate ? t('none.text') : undefined}
    />
  );
  const shelves = (['current', 'archived'] as const).map((value) => ({ value, label: t(`common:${value}`) }));

  return (
    <Page
      title={t('common:navigation.classes')}
      actions={
        <>
          {join}
          {add}
        </>
      }
    >
      <Toolbar>
        <Segments label={t('shelf')} options={shelves} value={shelf} onChoose={setShelf} />
        {canCreate && (
          <Button
            ml="auto"
            variant="default"
            component={Link}
            to="/courses"
            leftSection={<IconBooks size={18} aria-hidden />}
          >
            {t('courses.title')}
          </Button>
        )}
      </Toolbar>
      <Loaded query={query}>{({ classes }) => (classes.length > 0 ? <ClassList classes={classes} /> : empty)}</Loaded>
      {canCreate && isAdding && <NewClassDialog onClose={() => setAdding(false)} />}
      {children}
    </Page>
  );
}
