import type { classContracts } from '#features/classes/domain';
import { createClient } from '#platform/browser/api';
import { saveFile } from '#platform/browser/ui';
import type { cardContracts } from '../domain';

export const api = createClient<typeof cardContracts & typeof classContracts>();

export async function printSheet(people: readonly { id: string }[]): Promise<void> {
  saveFile(await api.call('POST /card-sheets', { body: { personIds: people.map(({ id }) => id) } }));
}

export async function knownToServer(keys: string[]): Promise<string[]> {
  return (await api.call('POST /cards/known', { body: { keys } })).keys;
}
