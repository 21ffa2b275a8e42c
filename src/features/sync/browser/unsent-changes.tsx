import { IconRefresh, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { byId } from '#core/collections';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import { ActionMenu, List, Row, Section, useCommand, useFirstItems } from '#platform/browser/ui';
import { changesIn } from './changes';
import { localStore, useLocal } from './current-device';

/** Groups, sessions and seats that the server doesn't have. */
export function UnsentChanges(): ReactNode {
  const { t } = useTranslation(['copies', 'common']);
  const formats = useFormats();
  const run = useCommand();
  const unsent =
    useLocal(async (store) => [...(await changesIn(store, 'refused')), ...(await changesIn(store, 'queued'))]) ?? [];
  const classes = byId(useLocal((store) => store.classes.toArray()) ?? []);
  const [shown, more] = useFirstItems(unsent, 10);
  if (unsent.length === 0) return null;

  return (
    <Section title={t('changes.title')}>
      <List>
        {shown.map(({ id, change, at, zone, state, refusal }) => {
          const title = dotted(
            t(`changes.${change.kind}`),
            change.kind === 'group' && change.name,
            classes.get(change.classId)?.name,
          );
          const actions = [
            {
              label: t('common:retry'),
              icon: IconRefresh,
              run: () => run(() => localStore().changes.update(id, { state: 'queued', refusal: undefined })),
            },
            { label: t('common:remove'), icon: IconTrash, run: () => run(() => localStore().changes.delete(id)) },
          ];

          return (
            <Row
              key={id}
              title={title}
              detail={dotted(formats.moment(at, zone), refusal ? reasonText(refusal) : t('changes.waiting'))}
              after={state === 'refused' && <ActionMenu name={title} actions={actions} />}
            />
          );
        })}
      </List>
      {more}
    </Section>
  );
}
