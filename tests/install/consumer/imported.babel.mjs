import rustyEnum from "rusty-enum/babel";

export default { plugins: [rustyEnum] };
