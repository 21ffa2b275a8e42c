import { Button, Checkbox, Group, Text, Textarea } from '@mantine/core';
import { IconStar, IconThumbUp, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff } from '#core/actor';
import { useReportAction } from '#features/moderation/browser';
import { useFields, useViewer } from '#platform/browser/state';
import {
  ActionMenu,
  Byline,
  Card,
  FormDialog,
  Pages,
  Prose,
  Section,
  Segments,
  Tag,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { OpenedMaterial, Review, ReviewDetails } from '../domain';
import { api } from './api';

const STARS = [1, 2, 3, 4, 5].map((value) => ({ value, label: `${value} ★` }));

function ReviewDialog({
  material: { id, ownReview },
  onClose,
}: {
  material: OpenedMaterial;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('library');
  const { values, set, bind } = useFields(ownReview ?? { stars: 0, text: '', isRecommended: false });

  return (
    <FormDialog
      title={t('review')}
      disabled={values.stars === 0}
      onSubmit={() => api.call('PUT /materials/:id/review', { params: { id }, body: { review: values } })}
      onClose={onClose}
    >
      <Segments label={t('stars')} options={STARS} value={values.stars} onChoose={(stars) => set({ stars })} />
      <Textarea label={t('opinion')} rows={3} maxLength={2000} {...bind('text')} />
      {isStaff(useViewer()) && (
        <Checkbox
          label={t('recommend')}
          checked={values.isRecommended}
          onChange={(event) => set({ isRecommended: event.currentTarget.checked })}
        />
      )}
    </FormDialog>
  );
}

export function ReviewsSection({ material }: { material: OpenedMaterial }): ReactNode {
  const { t } = useTranslation(['library', 'common']);
  const [[dialog, open], run, viewer] = [useDialog(), useCommand(), useViewer()];
  const report = useReportAction(open);

  const params = { id: material.id };
  const saving = (review: ReviewDetails | null) => (): Promise<unknown> =>
    api.call('PUT /materials/:id/review', { params, body: { review } });
  const withdraw = {
    label: t('common:remove'),
    icon: IconTrash,
    run: () => run(saving(null), t('reviewRemoved'), saving(material.ownReview)),
  };
  const write = (
    <Button variant="default" onClick={() => open((close) => <ReviewDialog material={material} onClose={close} />)}>
      {t(material.ownReview ? 'changeReview' : 'review')}
    </Button>
  );

  return (
    <Section title={t('reviews')} action={material.author.id !== viewer.id && write}>
      <Pages<Review>
        queryKey={['reviews', material.id]}
        load={(_, offset) => api.call('GET /materials/:id/reviews', { params, query: { offset } })}
        empty={<Text c="dimmed">{t('noReviews')}</Text>}
      >
        {(reviews) =>
          reviews.map(({ id, author, stars, text, isByStaff, isRecommended, writtenAt }) => (
            <Card key={id}>
              <Byline name={author.name} at={writtenAt} note={isByStaff && t('common:roles.teacher')}>
                <ActionMenu
                  name={t('reviewBy', author)}
                  actions={[author.id === viewer.id ? withdraw : report('review', id)]}
                />
              </Byline>
              <Group gap="xs">
                <Tag tone="yellow" icon={IconStar}>
                  {t('ofFive', { stars })}
                </Tag>
                {isRecommended && (
                  <Tag tone="green" icon={IconThumbUp}>
                    {t('recommended')}
                  </Tag>
                )}
              </Group>
              <Prose>{text}</Prose>
            </Card>
          ))
        }
      </Pages>
      {dialog}
    </Section>
  );
}
