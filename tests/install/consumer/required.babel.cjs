module.exports = { plugins: [[require("rusty-enum/babel"), { methods: "guard" }]] };
