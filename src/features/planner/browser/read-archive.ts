import { z } from 'zod';
import { PLANNER_LIMITS, plannerItem, plannerProblem } from '../domain';

// Zod would otherwise compile its checks with eval, which the page's policy forbids.
z.config({ jitless: true });

export function readArchive(text: string): { items: z.infer<typeof plannerItem>[]; files: Record<string, string> } {
  const bytes = z.string().refine((base64) => base64.length % 4 === 0 && !/[^A-Za-z\d+/=]|=[^=]|===/.test(base64));
  const archive = z.object({
    format: z.literal('adsum-planner'),
    version: z.literal(1),
    items: z.array(plannerItem).max(PLANNER_LIMITS.items),
    files: z.record(z.string(), bytes),
  });

  try {
    return archive.parse(JSON.parse(text));
  } catch {
    throw plannerProblem('planner-file-unreadable');
  }
}
