import { z } from 'zod';
import { ADMINISTRATORS, ROLES } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done, email, paragraphs } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { BACKGROUNDS, COLOURS, PAGES } from './options';

const page = z.object({
  name: z.enum(PAGES),
  language: z.enum(LANGUAGES),
  text: paragraphs(20_000).describe("Empty for Adsum's own."),
});
export type HelpPage = z.infer<typeof page>;

const options = z.object({
  colours: z.array(z.enum(COLOURS)).min(1).max(COLOURS.length),
  backgrounds: z.array(z.enum(BACKGROUNDS)).min(1).max(BACKGROUNDS.length),
  reminderMinutes: z.array(z.int().min(0).max(10_080)).min(1).max(8),
  contactAddress: email.or(z.literal('')),
});

const help = z.object({
  version: z.string(),
  pages: z.array(page),
  options: options.describe('The first of each list is the default.'),
});
export type Help = z.infer<typeof help>;

export const helpContracts = {
  'GET /help': {
    summary: "Read the site's help pages, and what it offers in Settings",
    access: ROLES,
    background: true,
    response: help,
  },
  'PUT /help-pages': {
    summary: 'Write a page of help in one language',
    access: ADMINISTRATORS,
    body: page,
    response: done,
  },
  'PUT /help-options': {
    summary: 'Set the options and defaults that people are offered',
    access: ADMINISTRATORS,
    body: options,
    response: done,
  },
} satisfies Contracts;
