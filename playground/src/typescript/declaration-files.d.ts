declare module "virtual:declaration-files" {
  const files: Record<string, string>;
  export default files;
}
