import { IconBooks, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { MaterialRow, MaterialSearch } from '#features/library/browser';
import type { Material } from '#features/library/domain';
import { ActionMenu, AddButton, Dialog, EmptyState, List, Pages, useCommand, useDialog } from '#platform/browser/ui';
import { api } from './api';

export function SharedMaterials({ conversationId: id }: { conversationId: string }): ReactNode {
  const { t } = useTranslation('chat');
  const [[dialog, open], run] = [useDialog(), useCommand()];
  const sharing =
    ({ id: materialId }: Material, isShared: boolean) =>
    (): Promise<unknown> =>
      api.call('PUT /conversations/:id/materials', { params: { id }, body: { materialId, isShared } });

  function choose(): void {
    open((close) => (
      <Dialog title={t('share')} onClose={close}>
        <MaterialSearch onChoose={(material) => run(() => sharing(material, true)().finally(close))} />
      </Dialog>
    ));
  }

  return (
    <>
      <AddButton label={t('share')} onClick={choose} />
      <Pages<Material>
        queryKey={['shared', id]}
        load={(_, offset) => api.call('GET /conversations/:id/materials', { params: { id }, query: { offset } })}
        empty={<EmptyState icon={IconBooks} title={t('noneShared')} />}
      >
        {(materials) => (
          <List>
            {materials.map((material) => {
              const stop = {
                label: t('unshare'),
                icon: IconX,
                run: () => run(sharing(material, false), t('unshared'), sharing(material, true)),
              };

              return (
                <MaterialRow
                  key={material.id}
                  material={material}
                  after={<ActionMenu name={material.title} actions={[stop]} />}
                />
              );
            })}
          </List>
        )}
      </Pages>
      {dialog}
    </>
  );
}
