// The user's own loader. It rewrites a tag and moves the rest, so locstamp has to run before it.
module.exports = (code) => '\n\n' + code.replace('title="unloaded"', 'title="loaded"');
