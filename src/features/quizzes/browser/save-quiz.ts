import type { Quiz, QuizDraft } from '../domain';
import { api } from './api';

export function draftOf(quiz: Quiz): QuizDraft {
  return { ...quiz, questions: quiz.questions ?? [] };
}

export function changeQuiz(quiz: Quiz, changes: Partial<QuizDraft>): Promise<unknown> {
  return api.call('PUT /quizzes/:id', {
    params: { id: quiz.id },
    body: { ...draftOf(quiz), ...changes, version: quiz.version },
  });
}

export function createQuiz(classId: string | null, body: QuizDraft): Promise<{ id: string }> {
  return classId
    ? api.call('POST /classes/:id/quizzes', { params: { id: classId }, body })
    : api.call('POST /contests', { body });
}
