import type { HTMLAttributes } from 'react';
import { type PointerEvent, useRef, useState } from 'react';
import { moveSeat, type Seat } from '#features/seating/domain';

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Less than this is a tap. */
const DRAG_PIXELS = 6;

type Place = Omit<Seat, 'personId'>;

interface Arranging {
  /** Who is being moved. */
  held?: string;
  placeHeld(place: Place): void;
  propsFor(seat: Seat): HTMLAttributes<HTMLButtonElement>;
}

function placeUnder({ clientX, clientY, currentTarget }: PointerEvent): Place | undefined {
  const target = document
    .elementsFromPoint(clientX, clientY)
    .find((element) => element !== currentTarget && element.hasAttribute('data-row'));

  return target && { row: Number(target.getAttribute('data-row')), column: Number(target.getAttribute('data-column')) };
}

/** Three ways to move a seat: dragging, the arrow keys, or a tap on it and then on its new place. */
export function useArranging(seats: readonly Seat[], onChange: (seats: Seat[]) => void): Arranging {
  const [held, setHeld] = useState<string>();
  const drag = useRef<{ x: number; y: number; hasMoved: boolean }>(undefined);

  function placeHeld(place: Place): void {
    if (held) onChange(moveSeat(seats, held, place));
    setHeld(undefined);
  }

  function propsFor(seat: Seat): HTMLAttributes<HTMLButtonElement> {
    const { personId, row, column } = seat;

    function putDown(element: HTMLElement): void {
      element.style.translate = '';
      if (drag.current?.hasMoved) setHeld(undefined);
    }

    return {
      'aria-pressed': held === personId,
      onKeyDown(event) {
        const step = STEPS[event.key];
        if (!step) return;

        event.preventDefault();
        onChange(moveSeat(seats, personId, { row: row + step[0], column: column + step[1] }));
      },
      onPointerDown(event) {
        drag.current = { x: event.clientX, y: event.clientY, hasMoved: false };
        event.currentTarget.setPointerCapture(event.pointerId);
      },
      onPointerMove(event) {
        if (!drag.current || !event.currentTarget.hasPointerCapture(event.pointerId)) return;

        const [x, y] = [event.clientX - drag.current.x, event.clientY - drag.current.y];
        drag.current.hasMoved ||= Math.hypot(x, y) > DRAG_PIXELS;
        if (!drag.current.hasMoved) return;

        setHeld(personId);
        event.currentTarget.style.translate = `${x}px ${y}px`;
      },
      onPointerUp(event) {
        const place = drag.current?.hasMoved && placeUnder(event);
        if (place) onChange(moveSeat(seats, personId, place));
        putDown(event.currentTarget);
      },
      onPointerCancel: (event) => putDown(event.currentTarget),
      onClick(event) {
        // A drag ends with a click too, which a key's click has no pointer to be mistaken for.
        if (event.detail > 0 && drag.current?.hasMoved) return;

        if (held) placeHeld(seat);
        else setHeld(personId);
      },
    };
  }

  return { held, placeHeld, propsFor };
}
