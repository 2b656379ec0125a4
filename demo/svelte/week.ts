export const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

export const series = [
  { name: 'Commits', values: [8, 14, 11, 19, 15, 4, 6] },
  { name: 'Reviews', values: [12, 5, 9, 7, 16, 2, 3] },
];
