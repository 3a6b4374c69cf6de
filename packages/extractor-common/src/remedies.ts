/** For a file that doesn't start as its type does. */
export const NAME_ITS_TYPE = {
  remedy: 'If it is in another format, name that',
  option: 'mediaType',
};
