import rustyEnum from "rusty-enum/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [rustyEnum()],
});
