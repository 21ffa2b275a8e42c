import { currentLanguage, dotted, useFormats } from '#platform/browser/text';
import { type Details, type DocumentType, PARTICIPANT_WORDS, showNumber } from '../domain';

export function participantWords(): (typeof PARTICIPANT_WORDS)['en'] {
  return PARTICIPANT_WORDS[currentLanguage()];
}

type Described = Partial<Details> & { type?: DocumentType; number?: string | null };

/** All but the name, in a line. An age stands in for the date of birth. */
export function useDescribeParticipant(): (participant: Described, age?: string | false) => string {
  const formats = useFormats();
  const { types, sexes } = participantWords();

  return ({ type, number, sex, birthDate, category }, age) =>
    dotted(
      type && [types[type], number && showNumber({ type, number })].filter(Boolean).join(' '),
      sex && sexes[sex],
      age || (birthDate && birthDate.length > 4 ? formats.day(birthDate) : birthDate),
      category,
    );
}
