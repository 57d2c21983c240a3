module.exports = function stamp(code, map) {
  this.callback(null, code.replace("unstamped", "stamped"), map);
};
