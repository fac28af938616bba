import { createRoot } from "react-dom/client";
import { findSurroundings } from "../excel/office.js";
import { App } from "./App.js";
import { registerCommands, showPaneIfNeeded } from "./commands.js";
import { Session } from "./session.js";
import { OutsideExcel } from "./shell/OutsideExcel.js";
import { Themed } from "./shell/Themed.js";
import { SessionContext } from "./use-session.js";

const session = new Session();

async function start(): Promise<Session> {
  const surroundings = await findSurroundings();
  const content =
    surroundings === "excel" ? (
      <SessionContext value={session}>
        <App />
      </SessionContext>
    ) : (
      <OutsideExcel surroundings={surroundings} />
    );
  createRoot(document.getElementById("root")!).render(<Themed>{content}</Themed>);
  if (surroundings !== "excel") return session;
  session.start();
  showPaneIfNeeded(session).catch((error: unknown) => session.fail(error));
  return session;
}

registerCommands(start());
