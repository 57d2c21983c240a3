const rustyEnum = require("rusty-enum/vite");

module.exports = { plugins: [rustyEnum()] };
