/** An absolute path under a home or system folder, or cargo's folder for a registry. */
const machinePath =
  /\/(?:home|root|Users|usr|tmp|opt)\/[!-~]+|[A-Z]:\\Users\\[!-~]+|registry[/\\]src[/\\][!-~]+/;

/** Why this wasm must not ship, if anything. `folders` are those that it was built in. */
export function findFaults(wasm: Buffer, sizeLimit: number, folders: string[] = []): string[] {
  const faults: string[] = [];
  if (wasm.length >= sizeLimit) {
    faults.push(`It has ${wasm.length} bytes, and must stay under ${sizeLimit}.`);
  }
  const path =
    folders.find((folder) => wasm.includes(folder)) ??
    machinePath.exec(wasm.toString("latin1"))?.[0];
  if (path) faults.push(`It holds a path of the machine that built it: ${path.slice(0, 100)}`);
  return faults;
}
