import { Group } from '@mantine/core';
import { IconStar, IconThumbUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, useFormats } from '#platform/browser/text';
import { Row, Tag } from '#platform/browser/ui';
import type { Material } from '../domain';

export function Merits({ material: { stars, ratings, recommendations } }: { material: Material }): ReactNode {
  const { t } = useTranslation('library');
  const formats = useFormats();

  return (
    <Group gap="xs" component="span">
      {recommendations > 0 && (
        <Tag tone="green" icon={IconThumbUp}>
          {t('recommended')}
        </Tag>
      )}
      {stars !== null && (
        <Tag tone="yellow" icon={IconStar}>
          {t('rating', { stars: formats.number(stars), count: ratings })}
        </Tag>
      )}
    </Group>
  );
}

export function MaterialRow({
  material,
  before,
  after,
}: {
  material: Material;
  before?: ReactNode;
  after?: ReactNode;
}): ReactNode {
  const { t } = useTranslation('library');
  const { id: materialId, title, type, subject, author } = material;

  return (
    <Row
      title={title}
      detail={dotted(t(`types.${type}`), subject, author.name)}
      tag={<Merits material={material} />}
      link={{ to: '/materials/$materialId', params: { materialId } }}
      before={before}
      after={after}
    />
  );
}
