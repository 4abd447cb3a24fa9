// A remote control for a talk. Add a command, and the input learns it.
import { arg, commands, script } from "pairsec/commands";

export const command = commands({
  next: { help: "Show the next slide" },
  prev: { help: "Show the one before" },
  goto: { args: { slide: arg.int({ min: 1 }) } },
  theme: {
    args: { name: arg.choice(["light", "dark", "paper"]) },
    flags: { large: arg.switch() },
  },
  $note: { args: { text: arg.string() } },
  $wait: { args: { seconds: arg.number({ min: 0 }) } },
});

/** One command on each line. */
export const slides = script(command);
