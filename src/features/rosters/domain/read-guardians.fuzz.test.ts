import { expect, it } from 'vitest';
import { fuzz, mutatedRows } from '#test/fuzz';
import { readGuardians } from './read-guardians';

const STUDENTS = [{ id: 'ana', externalId: '001', name: 'Ana Alba' }];
const LIST = 'Student ID|Mother|Mother phone|Mother email\n001|Ruiz, Elena|+34 600 111 222|elena@example.org';

it('reads from any table only guardians who could have been typed in, or refuses it', () =>
  fuzz({
    inputs: mutatedRows([LIST], ['Father', '@', '(', '00']),
    parse: (rows) => readGuardians(rows, STUDENTS),
    check({ listed }) {
      for (const { guardian } of listed) {
        expect(guardian.name).toMatch(/^(?=.*\p{L}).{1,120}$/u);
        expect(guardian.phone ?? '000000').toMatch(/^\+?\d{6,15}$/);
        expect(guardian.email ?? 'a@b').toMatch(/^(?=.{3,254}$)[^\s@]+@[^\s@]+$/);
      }
    },
    runs: 200,
  }));
