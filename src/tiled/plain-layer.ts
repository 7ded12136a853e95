/** A layer on which nothing has been set, but for its name and content. */
export const PLAIN_LAYER = {
  id: 0,
  className: '',
  properties: {},
  groups: [],
  visible: true,
  opacity: 1,
  offset: { x: 0, y: 0 },
  parallax: { x: 1, y: 1 },
  blendMode: 'normal',
};
