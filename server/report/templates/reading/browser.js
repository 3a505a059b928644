// In a browser: asks the page's own server for each update, and shows where the author types.

const RETRY_MS = 2000;
const STOPPED = "The preview has stopped, so this page no longer follows the file.";

if (typeof acquireVsCodeApi !== "function") void followServer();

/** The server answers when something has changed, or with no content after a while. */
async function followServer() {
  let since = "";
  /** @type {number | null} */
  let editedLine = null;
  const showEdit = () => {
    const part = editedLine === null ? undefined : partAt(editedLine);
    if (editedLine !== null) markCurrent(part);
    if (part && !isInSight(part)) part.scrollIntoView({ block: "center" });
    editedLine = null;
  };
  for (;;) {
    try {
      await visible();
      const response = await fetch(`/${location.pathname.split("/")[1]}/update/${since}`);
      if (!response.ok) throw new Error(await response.text());
      if (response.status === 204) continue;
      const update = await /** @type {Promise<Update>} */ (response.json());
      since = String(update.revision);
      editedLine = update.editedLine ?? editedLine;
      receive(update, showEdit);
    } catch (error) {
      halt(error instanceof Error && !(error instanceof TypeError) ? error.message : STOPPED);
      since = "";
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** A browser has only a few connections for each server, so a hidden tab takes none. */
async function visible() {
  while (document.hidden) {
    await new Promise((resolve) => {
      document.addEventListener("visibilitychange", resolve, { once: true });
    });
  }
}
