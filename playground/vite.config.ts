import { defineConfig } from "vite";
import { declarationFiles } from "./plugins/declaration-files.ts";

const { CI, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env;
const hasDesktop =
  !CI && (process.platform !== "linux" || Boolean(DISPLAY || WAYLAND_DISPLAY || WSL_DISTRO_NAME));

export default defineConfig({
  // Relative, so that the build works from any folder of any static host.
  base: "./",
  appType: "mpa",
  plugins: [declarationFiles()],
  worker: { format: "es", plugins: () => [declarationFiles()] },
  server: { open: hasDesktop },
  // Vite's scan does not follow workers, and a dependency found late reloads the page.
  optimizeDeps: { entries: ["index.html", "src/*/worker.ts"] },
  // TypeScript and Babel are this large; each is in a worker of its own.
  build: { chunkSizeWarningLimit: 9000, reportCompressedSize: false },
});
