import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { AssignmentsSection } from '#features/assignments/browser';
import { ChatRulesSection } from '#features/chat/browser';
import { ClassroomScreen } from '#features/classroom/browser';
import { FileLimitsSection, StorageSection } from '#features/files/browser';
import { LevelsSection, StandingCard } from '#features/levels/browser';
import { QuizzesSection } from '#features/quizzes/browser';
import { useLocal } from '#features/sync/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Columns, LinkList, List, Page, Row, Section } from '#platform/browser/ui';
import { useMenu } from '../menu';

export { AssignmentScreen } from '#features/assignments/browser';
export { ConversationScreen, ConversationsScreen } from '#features/chat/browser';
export { PointsScreen } from '#features/levels/browser';
export { LibraryScreen, LibraryStatisticsScreen, MaterialScreen } from '#features/library/browser';
export { ModerationScreen } from '#features/moderation/browser';
export { AttemptScreen, ContestsScreen, QuizScreen } from '#features/quizzes/browser';

function Classrooms(): ReactNode {
  const { t } = useTranslation('menus');
  const classes = useLocal((store) =>
    store.classes.filter(({ archived, isCover }) => !archived && !isCover).sortBy('name'),
  );
  if (!classes?.length) return null;

  return (
    <Section title={t('classrooms')} hint={t('classroomHint')}>
      <List>
        {classes.map(({ id, name }) => (
          <Row
            key={id}
            title={name}
            link={{ to: '/classroom/$classId/$tab', params: { classId: id, tab: 'stream' } }}
          />
        ))}
      </List>
    </Section>
  );
}

export function Community(): ReactNode {
  const { t } = useTranslation(['menus', 'common']);
  const [viewer, hasContests] = [useViewer(), useArea('contests')];
  const earnsPoints = hasContests && viewer.roles.includes('student');
  const links = useMenu(['chat', 'library', 'contests', 'points', 'moderation', 'communitySettings']);

  return (
    <Page title={t('common:navigation.community')}>
      <Columns min={400}>
        <Section>
          {earnsPoints && <StandingCard />}
          <LinkList links={links} />
          <StorageSection />
        </Section>
        {useArea('classroom') && <Classrooms />}
      </Columns>
    </Page>
  );
}

export function Classroom(): ReactNode {
  return (
    <ClassroomScreen
      work={(classroom) => (
        <>
          <AssignmentsSection classroom={classroom} />
          <QuizzesSection classroom={classroom} />
        </>
      )}
    />
  );
}

export function CommunitySettings(): ReactNode {
  const { t } = useTranslation('menus');

  return (
    <Page title={t('communitySettings')} back="history">
      <Columns min={400} flow>
        {useArea('chat') && <ChatRulesSection />}
        {useArea('contests') && <LevelsSection />}
        <FileLimitsSection />
      </Columns>
    </Page>
  );
}
