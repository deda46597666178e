// A changelog has what the changesets say, without commit hashes and lists of updated dependencies.
module.exports = {
  getReleaseLine: async ({ summary }) =>
    summary.startsWith('- ') ? summary : `- ${summary.replace(/\n(?=.)/g, '\n  ')}`,
  getDependencyReleaseLine: async () => '',
};
