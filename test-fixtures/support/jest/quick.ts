// Runs before each file of `npm test`.

// Declarations are most of a build's time, and only tests of the hosts read them.
process.env.LOCSTAMP_NO_TYPES = '1';
// The install cache gives up last what these files use.
process.env.LOCSTAMP_QUICK = '1';
