import type { Language } from '#core/languages';

// The Spanish adjectives are the same in both genders.
const WORDS: Record<Language, { animals: string; traits: string; order(animal: string, trait: string): string }> = {
  en: {
    animals: 'Otter Fox Owl Panda Lynx Dolphin Falcon Koala Tiger Turtle Wolf Zebra Heron Beaver Puffin Gecko',
    traits: 'Brave Swift Bright Merry Clever Kind Bold Calm Curious Lively Mighty Nimble',
    order: (animal, trait) => `${trait} ${animal}`,
  },
  es: {
    animals: 'Nutria Jaguar Búho Panda Lince Delfín Halcón Koala Tigre Tortuga Puma Cebra Garza Castor Tucán Iguana',
    traits: 'Valiente Veloz Brillante Alegre Sagaz Amable Audaz Feliz Genial Ágil Fuerte Leal',
    order: (animal, trait) => `${animal} ${trait}`,
  },
};

/** One that is not taken yet, which it then is. `below` gives a random whole number below its argument. */
export function newAlias(language: Language, taken: Set<string>, below: (limit: number) => number): string {
  const { animals, traits, order } = WORDS[language];
  const pick = (words: string[]): string => words[below(words.length)] ?? '';

  for (;;) {
    // Numbers grow with the programme, so that most aliases are always free.
    const alias = `${order(pick(animals.split(' ')), pick(traits.split(' ')))} ${1 + below(60 + Math.floor(taken.size / 50))}`;
    if (taken.has(alias)) continue;

    taken.add(alias);
    return alias;
  }
}
