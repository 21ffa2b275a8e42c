import { expect, it } from 'vitest';
import { fuzz, isRealDay, mutatedJson } from '#test/fuzz';
import { BLANK_ITEM, plannerContracts } from '../domain';
import { readArchive } from './read-archive';

const [NOTE, PHOTO] = ['1', '2'].map((digit) => `0190a000-0000-7000-8000-00000000000${digit}`);
const ARCHIVE = {
  format: 'adsum-planner',
  version: 1,
  items: [
    { ...BLANK_ITEM, id: NOTE, stamp: NOTE, kind: 'task', title: 'Essay', day: '2026-03-02', time: '09:00' },
    { ...BLANK_ITEM, id: PHOTO, stamp: PHOTO, kind: 'photo', parentId: NOTE },
  ],
  files: { [PHOTO]: 'QWRzdW0=' },
};

it('reads from any text only items that the server takes and files that decode, or refuses it', () =>
  fuzz({
    inputs: mutatedJson([ARCHIVE]),
    parse: readArchive,
    check({ items, files }) {
      const changes = items.map((item) => ({ ...item, replaces: [] }));

      expect(plannerContracts['POST /me/planner'].body.safeParse({ cursor: 0, changes }).error).toBeUndefined();
      expect(items.filter(({ day }) => day !== null && !isRealDay(day))).toEqual([]);
      for (const base64 of Object.values(files)) expect(() => atob(base64)).not.toThrow();
    },
  }));
