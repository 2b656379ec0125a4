// The default version is the time, which would make any two builds differ.
export default { kit: { version: { name: '1' } } };
