import { useEffect } from 'react';
import { currentDevice, sendSoon, useLocal } from './current-device';
import type { LocalRequest } from './local-store';
import { oneAtATime } from './one-at-a-time';
import { enqueueRequest, sendRequests } from './requests';

const RETRY_MS = 4000;

/** Also on mobile data: these are small, and someone is waiting for them. */
export const flushRequests = oneAtATime(() => sendRequests(currentDevice()).catch(sendSoon));

/** Resolves once it is safe on the device. */
export function queueRequest(request: Omit<LocalRequest, 'state' | 'order'>): Promise<unknown> {
  return enqueueRequest(currentDevice().store, request);
}

export function discardRequests(ids: string[]): Promise<void> {
  return currentDevice().store.requests.bulkDelete(ids);
}

/** Those of a topic that the server lacks, in order. While the screen is open, they are tried more often. */
export function useRequests(topic: string): LocalRequest[] | undefined {
  const requests = useLocal((store) => store.requests.where({ topic }).sortBy('order'), [topic]);
  const isWaiting = requests?.some(({ state }) => state === 'queued');

  useEffect(() => {
    const timer = isWaiting ? setInterval(flushRequests, RETRY_MS) : undefined;

    return () => clearInterval(timer);
  }, [isWaiting]);

  return requests;
}
