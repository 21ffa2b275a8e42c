import { copyBeacons } from '#features/beacons/server';
import { copyPolicy } from '#features/methods/server';
import { copyPoints } from '#features/reports/server';
import type { Context } from '#platform/server/context';

/** What a class takes with it into a new school year, of the features that the timetable can't know. */
export async function copyClassSettings(context: Context, fromClassId: string, toClassId: string): Promise<void> {
  for (const copy of [copyPolicy, copyBeacons, copyPoints]) await copy(context, fromClassId, toClassId);
}
