export function wholeNumber(name: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`${name} must be a whole number, not "${text}".`);
  return Number(text);
}

/** A whole number from the environment. */
export function numberSetting(name: string, fallback: number): number {
  const text = process.env[name];
  return text ? wholeNumber(name, text) : fallback;
}
