import { useQueryClient } from '@tanstack/react-query';
import { useBlocker } from '@tanstack/react-router';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Problem } from '#core/problem';
import { type Assessment, readScore, type ScoreVerdict } from '../domain';
import { api } from './api';

/** What was typed in a cell and is not saved yet. It stays until it is, or is given up. */
export interface Edit {
  personId: string;
  assessment: Assessment;
  text: string;
  /** Of the score that was on screen when the typing began. */
  version: number;
  error?: unknown;
  /** What someone else has saved meanwhile. */
  theirs?: ScoreVerdict;
}

export interface Edits {
  all: ReadonlyMap<string, Edit>;
  type(edit: Edit): void;
  /** Saves all that has not failed. */
  commit(): void;
  /** Tries again, over whatever stands now. */
  insist(edit: Edit): void;
  discard(edit: Pick<Edit, 'personId' | 'assessment'>): void;
}

export const keyOf = ({ personId, assessment }: Pick<Edit, 'personId' | 'assessment'>): string =>
  `${assessment.id} ${personId}`;

export function useEdits(classId: string): Edits {
  const { t } = useTranslation('gradebook');
  const queries = useQueryClient();
  const [all] = useState(() => new Map<string, Edit>());
  const [, setChanges] = useState(0);
  // One request at a time, so that an editor's own saves don't conflict with each other.
  const queue = useRef(Promise.resolve());
  const redraw = (): void => setChanges((count) => count + 1);

  async function save(edits: Edit[]): Promise<void> {
    const changes = edits.flatMap((edit) => {
      try {
        return {
          edit,
          personId: edit.personId,
          assessmentId: edit.assessment.id,
          version: edit.version,
          score: readScore(edit.text, edit.assessment.maximum),
        };
      } catch (error) {
        edit.error = error;
        return [];
      }
    });
    if (changes.length === 0) return;

    const params = { id: classId };
    const { results } = await api.call('PUT /classes/:id/scores', {
      params,
      body: { changes: changes.map(({ edit: _edit, ...change }) => change) },
    });
    await queries.invalidateQueries({ queryKey: api.query('GET /classes/:id/gradebook', { params }).queryKey });

    for (const [index, { edit }] of changes.entries()) {
      const [verdict, current] = [results[index] as ScoreVerdict, all.get(keyOf(edit))];

      if (verdict.refusal)
        Object.assign(edit, {
          error: new Problem(409, verdict.refusal),
          theirs: verdict.refusal.code === 'score-changed' ? verdict : undefined,
        });
      else if (current === edit) all.delete(keyOf(edit));
      else if (current) current.version = verdict.version;
    }
  }

  function commit(): void {
    queue.current = queue.current.then(async () => {
      const edits = [...all.values()].filter(({ error }) => !error);

      await save(edits).catch((error) => {
        for (const edit of edits) edit.error ??= error;
      });
      redraw();
    });
  }

  useBlocker({
    shouldBlockFn: () => [...all.values()].some(({ error }) => error) && !confirm(t('leaveUnsaved')),
    enableBeforeUnload: () => all.size > 0,
  });

  return {
    all,
    commit,

    type(edit) {
      all.set(keyOf(edit), { ...edit, version: all.get(keyOf(edit))?.version ?? edit.version });
      redraw();
    },

    insist(edit) {
      all.set(keyOf(edit), {
        ...edit,
        version: edit.theirs?.version ?? edit.version,
        error: undefined,
        theirs: undefined,
      });
      commit();
    },

    discard(edit) {
      all.delete(keyOf(edit));
      redraw();
    },
  };
}
