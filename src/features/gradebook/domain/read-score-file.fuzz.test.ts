import { expect, it } from 'vitest';
import { fuzz, mutatedRows } from '#test/fuzz';
import { readScoreFile } from './read-score-file';

const GRADEBOOK = {
  assessments: [{ id: 'essay', name: 'Essay', type: 'exam', maximum: 20 }],
  students: ['001', '002'].map((externalId) => ({ id: externalId, externalId, name: 'Ana Alba', cells: [] })),
};
const FILES = ['Student ID|Assignment: Essay (Real)\n001|17,5\n002|12/20', 'ID number|Essay\n001|excused\n001|3.25'];

it('reads from any table at most one score for each student, within its maximum', () =>
  fuzz({
    inputs: mutatedRows(FILES, ['/', '%', 'e3', 'Infinity', '0x1']),
    parse: (rows) => readScoreFile(rows, GRADEBOOK),
    check({ changes }) {
      expect(new Set(changes.map(({ personId }) => personId)).size).toBe(changes.length);
      for (const { score } of changes)
        expect(score).toSatisfy(() => score === 'excused' || (Number.isFinite(score) && score >= 0 && score <= 20));
    },
    runs: 300,
  }));
