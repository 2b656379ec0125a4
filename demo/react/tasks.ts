export const tasks = [
  { id: 1, label: 'Write the changelog', done: true },
  { id: 2, label: 'Run the tests', done: true },
  { id: 3, label: 'Tag the release', done: false },
  { id: 4, label: 'Tell everyone', done: false },
];
