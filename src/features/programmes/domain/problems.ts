import { defineProblems } from '#core/problem';

export const programmeProblem = defineProblems({
  'programme-not-found': [404, 'There is no such programme, or it is not yours.'],
  'campaign-not-found': [404, 'There is no such campaign.'],
  'campaign-backwards': [400, 'A campaign cannot end before it begins.'],
  'campaigns-overlap': [409, 'These days overlap with the campaign "{{name}}".'],
  'campaign-has-certificates': [409, 'Certificates were issued for this campaign, so it stays.'],
  'batch-not-found': [404, 'There is no such batch of passes.'],
  'serial-outside-batch': [400, 'The passes of this batch are numbered from {{first}} to {{last}}.'],
  'programme-pass-unknown': [404, 'No pass has this id. Check it and try again.'],
  'programme-pass-blocked': [403, 'This pass has been blocked. Ask the school for another.'],
});
