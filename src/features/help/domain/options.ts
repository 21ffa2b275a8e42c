export const PAGES = ['help', 'about', 'contact', 'tips'] as const;
export const COLOURS = ['indigo', 'teal', 'green', 'purple', 'rose', 'slate'] as const;
export const BACKGROUNDS = ['plain', 'tinted', 'paper'] as const;

/** The first of each list is the default. */
export interface Options {
  colours: (typeof COLOURS)[number][];
  backgrounds: (typeof BACKGROUNDS)[number][];
  reminderMinutes: number[];
  contactAddress: string;
}

export const DEFAULT_OPTIONS: Options = {
  colours: [...COLOURS],
  backgrounds: [...BACKGROUNDS],
  reminderMinutes: [15, 10, 30],
  contactAddress: '',
};
