import { byId, setNotice } from "./dom.ts";

/** `save` puts the current program in the address, and resolves with whether it could. */
export function setUpShare(save: () => Promise<boolean>): void {
  const share = byId("share");
  const label = share.textContent;
  share.addEventListener("click", async () => {
    if (!(await save())) return;
    try {
      await navigator.clipboard.writeText(location.href);
      share.textContent = "Copied";
      setTimeout(() => share.replaceChildren(label), 1500);
    } catch {
      const message = "The browser would not copy the link. It is in the address bar.";
      setNotice(byId("page-notice"), message);
    }
  });
}
