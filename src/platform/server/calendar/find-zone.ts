import { calendarProblem } from '#core/calendar-problems';
import { fold } from '#core/text';
import { type Component, textOf } from './components';
import { definedZone } from './defined-zone';
import type { Budget } from './limits';
import { remember } from './remember';
import { memoized, type Zone } from './zone';
import { describedZone, exactZone } from './zone-names';

/** Gives the zone that a TZID stands for. It throws rather than guess. */
export type FindZone = (id: string) => Zone;

const MAX_ID_LENGTH = 200;

/** Asking the runtime about a zone's name takes as long as this many steps of a rule. */
const LOOKUP_STEPS = 1000;

/** A definition is read anew for each spelling of its TZID, at a step for this much of it. */
const CHARACTERS_PER_STEP = 20;

/** Makes a finder for each VCALENDAR of a file, since each may give the same TZID a meaning of its own. */
export function zoneFinders(budget: Budget): (calendar: Component) => FindZone {
  // Joined invitations repeat one definition hundreds of times.
  const sharedZones = new Map<string, Zone>();

  return (calendar) => {
    const definitions = new Map(
      calendar.children
        .filter(({ name }) => name === 'VTIMEZONE')
        .map((definition) => [comparable(textOf(definition, 'TZID')), definition]),
    );
    const zones = new Map<string, Zone>();

    function find(id: string): Zone {
      const definition = definitions.get(comparable(id));
      const meaning = JSON.stringify([id, definition]);
      budget(id)(meaning.length / CHARACTERS_PER_STEP);

      return remember(sharedZones, meaning, () => resolve(id, definition, budget));
    }

    return (id) => remember(zones, id, () => find(id.trim().slice(0, MAX_ID_LENGTH)));
  };
}

function resolve(id: string, definition: Component | undefined, budget: Budget): Zone {
  const spend = budget(id);
  spend(LOOKUP_STEPS);

  // The runtime's rules are newer than any copy in a file.
  const exact = exactZone(id);
  if (exact) return memoized(exact, spend);

  const described = describedZone(id);
  const defined = definition && definedZone(definition, spend);
  if (defined) return { ...defined, name: described?.name };
  if (described) return memoized(described, spend);

  throw calendarProblem('calendar-unknown-zone', { zone: id });
}

/** A TZID is often punctuated differently where it is defined and where it is used. */
function comparable(id: string): string {
  return fold(id.slice(0, MAX_ID_LENGTH)).replace(/[\\"',;: ]/g, '');
}
