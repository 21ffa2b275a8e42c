import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';
import { deviceNow, flushRequests, localStore, queueRequest, useLocal } from '#features/sync/browser';
import { toastError } from '#platform/browser/ui';
import type { Asked, Attempt, Given } from '../domain';
import { api } from './api';

type Answers = Record<number, Given>;

const TYPING_MS = 500;

interface Answering {
  /** With what was answered on this device laid over the server's copy. Undefined until that has been read. */
  questions?: Asked[];
  answer(question: Asked, answer: Pick<Given, 'chosen' | 'typed'>): void;
  finish(): Promise<unknown>;
}

/** An answer goes to the outbox at once. The device keeps it besides, so that a reload with no network still shows it. */
export function useAnswers({ id, questions }: Attempt): Answering {
  const name = `answers ${id}`;
  const kept = useLocal(async ({ copies }) => ((await copies.get(name))?.data ?? {}) as Answers, [name]);
  const [fresh, setFresh] = useState<Answers>({});
  const flushSoon = useDebouncedCallback(flushRequests, { delay: TYPING_MS, flushOnUnmount: true });

  const own = { ...kept, ...fresh };
  const isNewer = ({ place, revision }: Asked): boolean => (own[place]?.revision ?? 0) > revision;

  function answer({ place, revision }: Asked, { chosen, typed }: Pick<Given, 'chosen' | 'typed'>): void {
    const given = { place, chosen, typed, revision: Math.max(revision + 1, Date.parse(deviceNow())) };
    const input = { params: { id }, body: { answers: [given] } };

    setFresh((before) => ({ ...before, [place]: given }));
    Promise.all([
      queueRequest({ id: `${id} ${place}`, topic: id, route: 'PUT /attempts/:id', input }),
      localStore().copies.put({ name, about: '', savedAt: deviceNow(), data: { ...own, [place]: given } }),
    ]).then(() => (typed ? flushSoon() : flushRequests()), toastError);
  }

  return {
    questions:
      kept && questions.map((question) => (isNewer(question) ? { ...question, ...own[question.place] } : question)),
    answer,
    finish: () =>
      api.call('PUT /attempts/:id', { params: { id }, body: { answers: Object.values(own), finish: true } }),
  };
}
