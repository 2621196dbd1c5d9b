/** Drafts of what was only picked, which nobody would miss. People's devices hold these keys. */
export const PICKED_DRAFTS = {
  composer: 'composer',
  urge: 'urge',
  review: 'review',
  keptZone: 'kept-zone',
};
