module.exports = function count(code, map) {
  globalThis.compiled++;
  this.callback(null, code, map);
};
