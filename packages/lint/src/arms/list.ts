/** For a message. An enum may have hundreds of variants. */
export function listOf(names: string[]): string {
  const shown = names.slice(0, 5).map((name) => `\`${name}\``);
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  const last = shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : `${last}`;
}
