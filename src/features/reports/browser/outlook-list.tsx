import { Box } from '@mantine/core';
import { IconAlertTriangle, IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Row, Section, Tag } from '#platform/browser/ui';
import type { ClassReport, Outlook } from '../domain';

type ClassOutlook = ClassReport['class'] & { outlook: Outlook };

function Allowance({ of: { outlook, requiredPercent, countsHours } }: { of: ClassOutlook }): ReactNode {
  const { t } = useTranslation('reports');
  const { mayMiss, best, remaining } = outlook;

  if (mayMiss === null || best === null) return null;
  if (best < (requiredPercent ?? 0))
    return (
      <Tag tone="red" icon={IconAlertTriangle}>
        {t('outlook.outOfReach')}
      </Tag>
    );
  if (remaining === 0)
    return (
      requiredPercent && (
        <Tag tone="green" icon={IconCheck}>
          {t('outlook.met')}
        </Tag>
      )
    );
  if (mayMiss === 0)
    return (
      <Tag tone="yellow" icon={IconAlertTriangle}>
        {t('outlook.noMore')}
      </Tag>
    );

  return (
    <Tag tone="green" icon={IconCheck}>
      {t(countsHours ? 'outlook.mayMissHours' : 'outlook.mayMiss', { count: mayMiss })}
    </Tag>
  );
}

/** Where one person stands in each class, and how many more they can miss. */
export function OutlookList({ classes }: { classes: ClassOutlook[] }): ReactNode {
  const { t } = useTranslation('reports');
  const { percent } = useFormats();
  if (classes.length === 0) return null;

  const detailOf = ({ outlook, requiredPercent, freeAbsences }: ClassOutlook): ReactNode => (
    <>
      {outlook.soFar === null
        ? t('outlook.noMarks')
        : dotted(
            ...(['soFar', 'wholeCourse', 'best'] as const).map(
              (key) => `${t(`outlook.${key}`)} ${percent(outlook[key])}`,
            ),
          )}
      <br />
      {dotted(
        requiredPercent !== null && t('outlook.required', { percent: percent(requiredPercent) }),
        freeAbsences > 0 && t('outlook.free', { count: freeAbsences }),
      )}
    </>
  );

  return (
    <Section title={t('outlook.title')}>
      <List>
        {classes.map((one) => (
          <Row
            key={one.id}
            title={one.name}
            detail={
              <>
                {detailOf(one)}
                <Box component="span" display="block" mt={4}>
                  <Allowance of={one} />
                </Box>
              </>
            }
          />
        ))}
      </List>
    </Section>
  );
}
