// A loader that hands on the map in its options, as a generator would.
module.exports = function (code) {
  this.callback(null, code, this.getOptions().map);
};
