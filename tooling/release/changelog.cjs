/** How changesets writes a package's CHANGELOG.md: each note as it stands, without commits or the versions of dependencies. */
exports.getReleaseLine = async ({ summary }) =>
  `- ${summary.trim().replaceAll(/\n(?=.)/g, '\n  ')}`;

exports.getDependencyReleaseLine = async (_, updated) =>
  updated.length > 0 ? `- Needs the new ${updated.map(({ name }) => name).join(', ')}.` : '';
