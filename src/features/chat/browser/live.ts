import { useQueryClient } from '@tanstack/react-query';
import { useLiveUpdates } from '#platform/browser/api';
import { api } from './api';

export function useLiveChat(): void {
  const queries = useQueryClient();

  useLiveUpdates(api.url('GET /chat/live'), 150, () => queries.invalidateQueries());
}
